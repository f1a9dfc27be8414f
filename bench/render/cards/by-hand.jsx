function classesOf({ theme, size, disabled, wide, round, className }) {
  let classes = `Button Button_theme_${theme} Button_size_${size}`;
  if (disabled) classes += ' Button_disabled';
  if (wide) classes += ' Button_wide';
  if (round) classes += ' Button_round';
  return `${classes} ${className}`;
}

function Button(props) {
  const { title, theme, disabled, children } = props;
  return (
    <button
      type="button"
      title={title}
      tabIndex={0}
      data-theme={theme}
      disabled={disabled}
      className={classesOf(props)}
    >
      <span className="Button-Text">{children}</span>
    </button>
  );
}

export function Item({ row }) {
  return (
    <article data-id={row.id} className="Card">
      <h3 className="Card-Title">{row.title}</h3>
      <p className="Card-Text">{row.text}</p>
      <Button
        title={row.title}
        theme={row.theme}
        size={row.size}
        disabled={row.disabled}
        wide={row.wide}
        round={row.round}
        className="Card-Action"
      >
        Open
      </Button>
    </article>
  );
}
