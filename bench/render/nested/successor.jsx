import { cn } from '@bem-react/classname';
import { compose, composeU, withBemMod } from '@bem-react/core';
import { STATUSES } from './data.js';

const [cnBadge, cnMessage] = [cn('Badge'), cn('Message')];
const withStatus = (name) => composeU(...STATUSES.map((status) => withBemMod(name, { status })));

const Badge = withStatus(cnBadge())(({ status, className }) => (
  <span role="status" className={cnBadge(null, [className])}>
    {status}
  </span>
));
const Author = withBemMod(cnMessage('Author'), { online: true })(({ className, children }) => (
  <b className={cnMessage('Author', [className])}>{children}</b>
));
const Text = withBemMod(cnMessage('Text'), { strong: true })(({ className, children }) => (
  <p className={cnMessage('Text', [className])}>{children}</p>
));

const Message = compose(
  withStatus(cnMessage()),
  withBemMod(cnMessage(), { unread: true }),
)(({ row, attrs, className, children }) => (
  <li id={`message-${row.id}`} {...attrs} className={cnMessage(null, [className])}>
    <header className={cnMessage('Head')}>
      <Author online={row.online}>{row.author}</Author>
      <Badge status={row.status} className={cnMessage('Badge')} />
    </header>
    <div className={cnMessage('Body')}>
      <Text strong={row.unread}>{row.text}</Text>
    </div>
    {children}
  </li>
));

// An upper level is a component around the lower one.
export const Item = ({ row }) => (
  <Message row={row} attrs={{ title: row.author }} status={row.status} unread={row.unread}>
    <footer className={cnMessage('Foot')}>
      <a href="#reply" className={cnMessage('Reply')}>
        Reply
      </a>
    </footer>
  </Message>
);
