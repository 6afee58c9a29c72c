/** The lengths of the page's tasks while `work` runs, in ms. */
export async function tasksOf(page, work) {
  await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  return traceEvents
    .filter(({ name, dur }) => name === 'RunTask' && dur)
    .filter(({ pid, tid }) => threads.some((it) => it.pid === pid && it.tid === tid))
    .map(({ dur }) => dur / 1000);
}
