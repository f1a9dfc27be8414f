export { default as Item } from 'b:Avatar';
