import { cn } from '@bem-react/classname';

const [cnBadge, cnMessage] = [cn('Badge'), cn('Message')];

const Badge = ({ status, className }) => (
  <span role="status" className={cnBadge({ status }, [className])}>
    {status}
  </span>
);

const CommonMessage = ({ row, attrs, className, children }) => (
  <li id={`message-${row.id}`} {...attrs} className={cnMessage({ status: row.status }, [className])}>
    <header className={cnMessage('Head')}>
      <b className={cnMessage('Author', { online: row.online })}>{row.author}</b>
      <Badge status={row.status} className={cnMessage('Badge')} />
    </header>
    <div className={cnMessage('Body')}>
      <p className={cnMessage('Text', { strong: row.unread })}>{row.text}</p>
    </div>
    {children}
  </li>
);

// An upper level is a component around the lower one.
export const Item = ({ row }) => (
  <CommonMessage row={row} attrs={{ title: row.author }} className={cnMessage({ unread: row.unread })}>
    <footer className={cnMessage('Foot')}>
      <a href="#reply" className={cnMessage('Reply')}>
        Reply
      </a>
    </footer>
  </CommonMessage>
);
