import Bem, { decl } from 'bem-strata';
import { Children, type ReactNode } from 'react';
import type { Status } from '../Board/Board.model';

export interface ColumnProps {
  /** The id of the heading, which names the column and takes the focus when a card is deleted. */
  titleId: string;
  status: Status;
  title: string;
  children?: ReactNode;
}

export default decl({
  block: 'Column',
  tag: 'section',

  mods({ status }: ColumnProps) {
    return { status };
  },

  attrs({ titleId }: ColumnProps) {
    return { 'aria-labelledby': titleId };
  },

  content(props: ColumnProps) {
    return (
      <>
        <Bem elem="Header">
          <Bem elem="Title" tag="h2" id={props.titleId} tabIndex={-1}>
            {props.title}
          </Bem>
          <Bem elem="Count" tag="span">
            {Children.count(props.children)}
          </Bem>
        </Bem>
        {this.renderBody()}
      </>
    );
  },

  renderBody() {
    return (
      <Bem elem="List" tag="ul">
        {this.props.children}
      </Bem>
    );
  },
});
