/** Loads an optional peer dependency, or says what to install. */
export async function loadPeer<M>(
  caller: string,
  packages: string,
  load: () => Promise<M>,
): Promise<M> {
  try {
    return await load();
  } catch (cause) {
    if (!/MODULE_NOT_FOUND/.test(`${(cause as { code?: string })?.code}`)) throw cause;
    throw new Error(`${caller}: an optional dependency is missing. Run: npm install ${packages}`, {
      cause,
    });
  }
}
