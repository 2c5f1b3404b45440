// Written in ES5 and kept out of the bundle, so that it runs where the app cannot even be parsed.
// findLast arrived in exactly the oldest browsers that the app is built for.
if (!Array.prototype.findLast) {
  document.getElementById('root').hidden = true;
  document.body.insertAdjacentHTML(
    'afterbegin',
    '<p role="alert">This browser is too old for Ringseat, which needs Safari 15.4 or Chrome 97, or later. ' +
      'On an iPad, update iPadOS.</p>'
  );
}
