/** A page that gives `Button` a ref and native props. */
export const itemOf = (Button) =>
  function Item({ row }) {
    return (
      <li>
        <Button ref={row.ref} look={row.size} title={row.label} disabled={row.disabled} onClick={row.onClick}>
          {row.label}
        </Button>
      </li>
    );
  };
