// The page's own part of /charts in server.rs. It only listens: svg-dsl's script does the moving.

const wind = document.getElementById('wind');
const gusts = wind.dataset.gusts.split(' ').map(Number);

wind.addEventListener('input', ({ detail: { value } }) => {
  const count = gusts.filter(gust => gust > value).length;
  document.getElementById('windy').value = `${count} ${count === 1 ? 'day is' : 'days are'} over ${value} knots.`;
});

document.getElementById('map').addEventListener('change', ({ detail: { x, y } }) => {
  document.getElementById('place').value = `We meet at ${Math.round(x)}, ${Math.round(y)}.`;
});
