// What a page loads. It operates every scene that has a step, now and whenever one is added.

/* global operate */

const STEP = '[data-svg-does]';

const operateUnder = nodes => {
  const elements = nodes.filter(node => node.querySelectorAll)
    .flatMap(node => [node.closest?.(STEP), ...node.querySelectorAll(STEP)]);
  for (const scene of new Set(elements.map(element => element?.closest('svg')))) {
    if (scene?.isConnected) operate(scene);
  }
};

new MutationObserver(records => operateUnder(records.flatMap(record => [...record.addedNodes])))
  .observe(document, { childList: true, subtree: true });
operateUnder([document]);
