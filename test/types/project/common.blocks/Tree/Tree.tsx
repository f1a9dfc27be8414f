import { decl } from 'bem-strata';
import Leaf from 'b:Leaf';
import Tree from 'b:Tree';

export default decl({
  block: 'Tree',
  content({ depth }: { depth: number }) {
    return <>{depth > 0 ? <Tree depth={depth - 1} /> : this.renderLeaf()}</>;
  },
  renderLeaf() {
    return <Leaf text={this.props.depth} />; // ✗ Type 'number' is not assignable to type 'string'
  },
  tag: () => Leaf,
});
