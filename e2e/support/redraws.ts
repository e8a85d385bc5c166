/** For `addInitScript`. It lists in `window.redrawn` how many components ran for each of React's commits. */
export const COUNT_REDRAWS = `{
  // React tells its developer tools of each commit, and marks the components that ran for it.
  function ran(fiber) {
    let count = fiber.flags & 1;
    if (fiber.child !== fiber.alternate?.child)
      for (let child = fiber.child; child; child = child.sibling) count += ran(child);
    return count;
  }
  window.redrawn = [];
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, { current }) => window.redrawn.push(ran(current)),
  };
}`;
