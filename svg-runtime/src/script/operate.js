// The script behind `.clicks()`, `.roves()`, `.drags()`, `.slides(…)`, `.reveals(…)` and `.pauses()`.
// After a change, `npm run script` in tests/browser writes the two minified files beside this one.
// It must fit 5 KB in an attribute, where `&&` takes ten bytes and `<` four: so both are rare here.

/* exported operate */

/** Makes the steps work in the scene around `root`. A second call only looks for new elements. */
const operate = root => {
  const FOCUSABLE = '[tabindex],:any-link,button', NOW = 'aria-valuenow', TEXT = 'aria-valuetext';
  const { abs, hypot, round, sign } = Math;

  const step = name => `[data-svg-does~=${name}]:not([aria-disabled=true])`;
  const DRAGS = step('drags'), SLIDES = step('slides'), PAUSES = step('pauses'), ROVES = step('roves');
  // An array of selectors converts to a selector list.
  const MOVABLE = [DRAGS, SLIDES];
  const is = (element, selector) => element.matches(selector);
  const closest = (element, selector) => element.closest?.(selector);
  const all = (selector, scope = root) => [scope, ...scope.querySelectorAll(selector)].filter(found => is(found, selector));
  const parent = element => element.parentNode;
  const get = (element, name) => element?.getAttribute(name);
  const set = (element, name, value) => element?.setAttribute(name, value);
  const byId = id => root.getElementById(id);
  const listen = (target, listeners, verb = 'add') => {
    for (const type in listeners) target[`${verb}EventListener`](type, listeners[type], { passive: false });
  };
  const ascending = (list, key = Number) => [...list].sort((a, b) => key(a) - key(b));
  const median = (...three) => ascending(three)[1];

  // A point is [x, y], so an axis is an index.
  const ORIGIN = [0, 0];
  const pair = coordinate => [0, 1].map(coordinate);
  const minus = (a, b) => pair(axis => a[axis] - b[axis]);
  const apart = (a, b) => hypot(...minus(a, b));
  const between = (share, start, end) => pair(axis => start[axis] + (end[axis] - start[axis]) * share);
  const xy = point => [point.x, point.y];
  // Firefox leaves the `viewBox` of a nested `svg` out of its matrix, but not out of a child's.
  const matrixOf = element => (element?.viewBox ? element.svgG ||= element.appendChild(document.createElementNS(root.namespaceURI, 'g')) : element)?.getScreenCTM();
  /** A point of one element's coordinates in another's. No element means the screen. */
  const convert = (point, from, to) => xy(new DOMPoint(...point).matrixTransform(matrixOf(from)).matrixTransform(matrixOf(to)?.inverse()));
  const toParent = (point, element, from) => convert(point, from, parent(element));
  const corners = ({ x, y, width, height }) => [[x, y], [x + width, y + height], [x, y + height], [x + width, y]];
  const onScreen = element => corners(element.getBoundingClientRect());
  const diagonal = element => apart(...onScreen(element));
  const isShown = element => diagonal(element) * (getComputedStyle(element).visibility == 'visible');

  // .roves()

  const groupOf = item => closest(parent(item), ROVES);
  // What needs the arrows for itself keeps a Tab stop of its own.
  const itemsOf = group => group ? all(`:is(${FOCUSABLE}):not(${MOVABLE},input,select,textarea)`, group).filter(item => groupOf(item) == group) : [];
  const giveTabStop = (items, stop) => items.map(item => set(item, 'tabindex', -(item != stop)));

  /** The item that an arrow leads to. `towards` is 1 for right and down, and -1 for left and up. */
  const neighbour = (items, item, axis, towards) => {
    // A row is the items of one parent. Parents that each wrap a single item do not count.
    let parents = items, distinct;
    do distinct = [...new Set(parents = parents.map(inner => is(inner, ROVES) ? inner : parent(inner)))];
    while (distinct[items.length - 1 || 1]);
    const rows = distinct.map(owner => items.filter((_, nth) => parents[nth] == owner));
    const row = rows.find(found => found.includes(item));

    // The rows run along the axis on which the edges of their items advance most often, or else farthest.
    const advance = [0, 0];
    rows.map(members => members.map(onScreen).reduce((before, next) => {
      pair(side => pair(axis => {
        const way = next[side][axis] - before[side][axis];
        advance[axis] += sign(round(way)) + way / 1e4;
      }));
      return next;
    }));
    const along = +(abs(advance[1]) > abs(advance[0]));
    const middle = (element, axis) => between(0.5, ...onScreen(element))[axis];
    const offset = other => abs(middle(other, along) - middle(item, along));

    // Across the rows, an arrow leads to the items that are level with this one.
    const level = rows[1]
      ? rows.map(other => other.length == row.length ? other[row.indexOf(item)] : ascending(other, offset)[0])
      : items.filter(other => 2 > offset(other));
    // Along them, it leads through all items in the order of the markup.
    let line = items;
    if (axis == along) {
      if (-advance[axis] > items.length - rows.length) towards *= -1;
    } else if (level[1]) {
      line = ascending(level, other => middle(other, axis));
    }
    return line[line.indexOf(item) + towards];
  };

  // .drags() and .slides(…)

  // `held` is what a pointer moves, and `grip` the way from its origin to that pointer.
  // Escape leads to `home`. `unreported` is the `detail` of the next `change` event.
  let held, grip, home, unreported;

  /** The live matrix that places `element`. The macro starts its `transform` with a `translate`. */
  const placement = element => {
    const list = element.transform.baseVal;
    return (is(element, SLIDES) ? list[0] : list.consolidate()).matrix;
  };
  const positionOf = element => pair(axis => placement(element)['ef'[axis]]);
  const place = (element, point) => pair(axis => placement(element)['ef'[axis]] = point[axis]);
  const report = (element, type, detail) => element.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
  const release = element => {
    if (unreported) report(element, 'change', unreported);
    unreported = held = 0;
  };

  /** [start, end, least, most, stride], where the first two are points. */
  const trackOf = slider => JSON.parse(get(slider, 'data-svg-track'));
  const valueOf = slider => +get(slider, NOW);
  const screenLine = slider => pair(nth => convert(trackOf(slider)[nth], parent(slider)));
  /** How far along a line its nearest point to `point` lies, from 0 to 1. */
  const shareAt = (point, start, end) => {
    const [x, y] = minus(point, start), [dx, dy] = minus(end, start);
    return median(0, 1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0);
  };

  const slideTo = (slider, wanted) => {
    const NUMBER = /-?\d*\.?\d+/, [start, end, least, most, stride] = trackOf(slider), old = valueOf(slider);
    const value = most > wanted ? median(least, most, +(least + round((wanted - least) / stride) * stride).toFixed(9)) : most;
    if (value - old) {
      // Text whose first number is the value follows the value.
      (slider.svgTexts ||= [slider.attributes[TEXT], ...all('text,tspan', slider).map(text => text.firstChild)]
        .filter(node => NUMBER.exec(node?.nodeValue)?.[0] == old))
        .map(node => node.nodeValue = node.nodeValue.replace(NUMBER, value));
      set(slider, NOW, value);
      place(slider, between((value - least) / (most - least), start, end));
      report(slider, 'input', unreported = { value });
    }
  };

  /** Says where in its picture the element is, and gives the nearest place where it fits. */
  const locate = element => {
    const picture = closest(element, 'svg'), viewBox = picture.viewBox.baseVal;
    const [start, end] = viewBox?.width ? corners(viewBox) : [ORIGIN, [picture.clientWidth, picture.clientHeight]];
    const percent = [], excess = pair(axis => {
      const [low, , , high] = ascending(corners(element.getBBox()).map(corner => convert(corner, element, picture)[axis] - start[axis]));
      const size = minus(end, start)[axis];
      percent[axis] = (low + high) / size * 50;
      return median(0, low, high - size);
    });
    // Screen readers speak a new value only if `aria-valuenow` changes, so that follows both axes.
    set(element, NOW, hypot(...percent) / 2);
    set(element, TEXT, `x ${round(percent[0])}%, y ${round(percent[1])}%`);
    return toParent(minus(convert(ORIGIN, element, picture), excess), element, picture);
  };

  /** Moves the element's origin as near to `point`, in its parent's coordinates, as it may go. */
  const moveTo = (element, point) => {
    if (is(element, SLIDES)) {
      const [start, end, least, most] = trackOf(element);
      return slideTo(element, least + (most - least) * shareAt(point, start, end));
    }
    const old = positionOf(element);
    place(element, point);
    const [x, y] = locate(element).map(number => +number.toFixed(3));
    place(element, [x, y]);
    locate(element);
    if (apart([x, y], old) > 0.002) report(element, 'input', unreported = { x, y });
  };

  // .reveals(…)

  // The tooltips of what is hovered and of what has the focus.
  let hovered, focused, timer;
  const tooltipOf = element => byId(get(closest(element, step('reveals')), 'data-svg-tip'));
  const dismissal = { keydown: event => event.key != 'Escape' || showTooltips() };
  const showTooltips = (byHover, byFocus) => {
    [hovered, focused].map(tooltip => set(tooltip, 'display', 'none'));
    [hovered = byHover, focused = byFocus].map(tooltip => set(tooltip, 'display', 'inline'));
    // Escape must work wherever the focus is.
    listen(document, dismissal, hovered || focused ? 'add' : 'remove');
  };
  const hover = ({ target }) => {
    const tooltip = hovered?.contains(target) ? hovered : tooltipOf(target);
    clearTimeout(timer);
    // Hiding waits, so that the pointer has time to cross a gap on its way to the tooltip.
    if (tooltip) showTooltips(tooltip, focused);
    else timer = setTimeout(() => showTooltips(tooltip, focused), 300);
  };

  // Events

  /** Acts on a key, and gives something truthy if the key is not ours. */
  const useKey = event => {
    const { key, target } = event;
    const arrow = ['Left', 'Up', 'Right', 'Down'].indexOf(key.split('Arrow')[1]) + 1;
    const axis = 1 - arrow % 2, towards = arrow > 2 ? 1 : -1;
    const end = { Home: -1, End: 1 }[key], leap = { PageDown: -1, PageUp: 1 }[key];
    const items = itemsOf(groupOf(target)).filter(isShown);

    if (key == ' ' || key == 'Enter') {
      if (!is(target, [step('clicks'), PAUSES])) return true;
      if (!event.repeat) target.dispatchEvent(new MouseEvent('click', event));
    } else if (items.includes(target)) {
      if (!(arrow || end)) return true;
      (end ? items.at(-(end > 0)) : neighbour(items, target, axis, towards))?.focus();
    } else if (!is(target, MOVABLE)) {
      return true;
    } else {
      if (key == 'Escape') {
        if (held || is(target, DRAGS)) moveTo(target, home);
        if (!unreported) return true;
      } else if (is(target, SLIDES)) {
        if (!(arrow || end || leap)) return true;
        const [, , least, most, stride] = trackOf(target), backwards = minus(...screenLine(target));
        // Along the line an arrow moves the slider its own way. Across it, right and up give more.
        const more = abs(backwards[axis]) > abs(backwards[1 - axis]) ? -sign(backwards[axis]) : 1 - 2 * axis;
        // Just over half a step, which also reaches the next step from a value between two.
        slideTo(target, valueOf(target) + (end / 0 || leap * Math.max(stride, (most - least) / 10) || towards * more * stride * 0.51));
      } else {
        if (!arrow) return true;
        const point = convert(ORIGIN, target);
        point[axis] += towards * (event.shiftKey || diagonal(root) / 60);
        moveTo(target, toParent(point, target));
      }
      release(target);
    }
  };

  const follow = event => !held || !event.isPrimary || moveTo(held, minus(toParent(xy(event), held), grip));
  const holdStill = event => !held || event.preventDefault();

  const sceneListeners = {
    keydown: event => event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || useKey(event) || event.preventDefault(),
    click({ target }) {
      // A click in the clone that a `use` draws arrives as a click on the `use`.
      if (closest(target, PAUSES) || /does=.pauses/.test(byId(get(target, 'href')?.slice(1))?.outerHTML)) {
        const isPaused = root.toggleAttribute('data-svg-paused');
        all(PAUSES).map(control => set(control, 'aria-pressed', isPaused));
        all('svg').map(scene => scene[`${isPaused ? '' : 'un'}pauseAnimations`]());
      }
    },
    pointerdown(event) {
      const { target } = event, point = xy(event), grabbed = closest(target, MOVABLE);
      const distance = slider => apart(point, between(shareAt(point, ...screenLine(slider)), ...screenLine(slider)));
      if (held || event.button) return;
      // A slider's line is a target 24 pixels wide, but for the controls that lie on it.
      held = root.contains(closest(target, FOCUSABLE)) ? grabbed : ascending(all(SLIDES).filter(isShown), distance).find(slider => 12 > distance(slider));
      if (held) {
        held.focus({ preventScroll: true });
        held.setPointerCapture(event.pointerId);
        home = positionOf(held);
        grip = grabbed ? minus(toParent(point, held), home) : ORIGIN;
        if (!grabbed) follow(event);
      }
    },
    pointermove: follow,
    lostpointercapture: ({ target }) => target != held || release(held),
    // These would select text and scroll the page.
    mousedown: holdStill,
    touchmove: holdStill,
    pointerover: hover,
    pointerleave: hover,
  };

  // Chromium would make the root a Tab stop if that listened for the focus.
  const focusListeners = {
    focus({ target }) {
      const items = itemsOf(groupOf(target));
      if (items.includes(target)) giveTabStop(items, target);
      if (is(target, DRAGS)) home = positionOf(target);
      showTooltips(hovered, tooltipOf(target));
    },
    blur: event => focused?.contains(event.relatedTarget) || showTooltips(hovered),
  };

  while (closest(parent(root), 'svg')) root = parent(root);
  // A later call goes on with the state and the listeners of the first.
  (root.svgRefresh ||= () => {
    listen(root, sceneListeners);
    all(FOCUSABLE).map(element => listen(element, focusListeners));
    all(ROVES).map(itemsOf).map(items => giveTabStop(items, ascending(items, item => 2 * !isShown(item) + (0 > item.tabIndex))[0]));
    all(DRAGS).filter(isShown).map(locate);
  })();
};
