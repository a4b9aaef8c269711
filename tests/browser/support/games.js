// Ways to read the Adversary page.

/** The figure under a label. */
export const figure = (page, label) =>
  page.locator(".figures > div").filter({ has: page.getByText(label, { exact: true }) }).locator("dd").first();

export const sentence = (page) => page.locator(".game .sentence");
