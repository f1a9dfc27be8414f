import below from 'b:Note below';

export default `${below} desktop`;
