/**
 * The workspace belongs to the tab opened last. `onDisplaced` is called when a later one takes it over,
 * and from then on this tab must not save.
 */
export function claimWorkspace(onDisplaced: () => void): void {
  const channel = new BroadcastChannel('listek');
  const claim = Date.now() + Math.random();
  channel.onmessage = ({ data: other }: MessageEvent<number>): void => {
    if (other < claim) return channel.postMessage(claim);
    channel.close();
    onDisplaced();
  };
  channel.postMessage(claim);
}
