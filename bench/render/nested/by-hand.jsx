const Badge = ({ status, className }) => (
  <span role="status" className={`Badge Badge_status_${status} ${className}`}>
    {status}
  </span>
);

export const Item = ({ row }) => (
  <li
    id={`message-${row.id}`}
    title={row.author}
    className={`Message Message_status_${row.status}${row.unread ? ' Message_unread' : ''}`}
  >
    <header className="Message-Head">
      <b className={row.online ? 'Message-Author Message-Author_online' : 'Message-Author'}>{row.author}</b>
      <Badge status={row.status} className="Message-Badge" />
    </header>
    <div className="Message-Body">
      <p className={row.unread ? 'Message-Text Message-Text_strong' : 'Message-Text'}>{row.text}</p>
    </div>
    <footer className="Message-Foot">
      <a href="#reply" className="Message-Reply">
        Reply
      </a>
    </footer>
  </li>
);
