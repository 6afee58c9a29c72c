/** The command `chord`: presses keys together, which `sendKeys` cannot do through WebDriver. */
export const chordPlugin = () => ({
  name: 'chord',
  async executeCommand({ command, payload: keys, session: { browser, id } }) {
    if (command !== 'chord') return;
    if (browser.type === 'webdriver') await browser.driver.keys(keys);
    else {
      const { keyboard } = browser.getPage(id);
      for (const key of keys) await keyboard.down(key);
      for (const key of new Set(keys.toReversed())) await keyboard.up(key);
    }
    return true;
  },
});
