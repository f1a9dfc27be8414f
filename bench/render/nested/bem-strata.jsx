import { Bem, decl } from 'bem-strata';

const Badge = decl({
  block: 'Badge',
  tag: 'span',
  attrs: { role: 'status' },
  mods: ({ status }) => ({ status }),
  content: ({ status }) => status,
}).applyDecls();

decl({
  block: 'Message',
  tag: 'li',
  attrs: ({ row }) => ({ id: `message-${row.id}` }),
  mods: ({ row }) => ({ status: row.status }),
  content: ({ row }) => (
    <>
      <Bem elem="Head" tag="header">
        <Bem elem="Author" tag="b" mods={{ online: row.online }}>
          {row.author}
        </Bem>
        <Badge status={row.status} mix={{ block: 'Message', elem: 'Badge' }} />
      </Bem>
      <Bem elem="Body">
        <Bem elem="Text" tag="p" mods={{ strong: row.unread }}>
          {row.text}
        </Bem>
      </Bem>
    </>
  ),
});

export const Item = decl({
  block: 'Message',
  attrs({ row }) {
    return { ...this.__base(...arguments), title: row.author };
  },
  mods({ row }) {
    return { ...this.__base(...arguments), unread: row.unread };
  },
  content() {
    return (
      <>
        {this.__base(...arguments)}
        <Bem elem="Foot" tag="footer">
          <Bem elem="Reply" tag="a" href="#reply">
            Reply
          </Bem>
        </Bem>
      </>
    );
  },
}).applyDecls();
