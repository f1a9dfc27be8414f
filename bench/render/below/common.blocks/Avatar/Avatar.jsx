export default function Avatar({ row }) {
  return <i className={row.online ? 'Avatar Avatar_online' : 'Avatar'}>{row.author}</i>;
}
