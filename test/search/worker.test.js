import { expect } from '../support/page.js';
import { echo } from '../support/server.js';

it('timing and search run in a worker', async () => {
  const body = `
    import { SearchHistory, SearchIndex } from '/src/search/index.ts';
    import { Debouncer } from '/src/timing/index.ts';
    SearchIndex.build(['São Paulo', 'Lima']).then(async (index) => {
      const history = new SearchHistory({ key: 'k' });
      const [{ item }] = await new Debouncer({ delay: 0 }).call(() => index.search('sao'));
      history.add(item);
      return history.entries;
    }).catch(String).then((outcome) => postMessage(outcome));`;
  const worker = new Worker(echo({ body, 'content-type': 'text/javascript' }), { type: 'module' });
  const { data } = await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The worker did not load'));
  }).finally(() => worker.terminate());
  expect(data).to.eql(['São Paulo']);
});
