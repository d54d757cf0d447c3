import { counted, shortened } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Bins } from '../components/bins.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { OnlineWorker, Stream } from '../workers/online.js';

export function Game({
  worker,
  stream,
}: {
  worker: Remote<OnlineWorker>;
  stream: Stream;
}): JSX.Element {
  const [played, setPlayed] = useState({ stream, moves: [] as number[] });
  const [ref, width] = useWidth();
  // Moves belong to the stream that they were made on.
  const moves = played.stream === stream ? played.moves : [];
  const state = useLatest(
    async () => ({ moves, game: await worker.play(moves, width) }),
    [stream, played, width],
  );
  const game = state?.game;
  // A button from before the last move may offer a bin that has closed since.
  const place = (bin: number): void =>
    void (state?.moves.length === moves.length && setPlayed({ stream, moves: [...moves, bin] }));

  return (
    <section class="panel stack" aria-label="Your turn">
      <h2>Place the items yourself</h2>
      <p role="status">
        {game?.next &&
          `Item ${(state?.moves.length ?? 0) + 1} of ${game.itemCount}: ${game.next.name ?? 'this one'} has size ${shortened(game.next.size, 20)}. Where does it go?`}
        {game?.best &&
          `You used ${counted(game.binCount, 'bin')}. ${game.best.proven ? 'The optimum' : 'The best packing found'}, which knows all items in advance, uses ${game.best.binCount}. ${stream.sides.map(({ algorithm }, side) => `${algorithm} uses ${game.rivals[side]}`).join(', and ')}.`}
      </p>
      {game?.next && (
        <div class="row">
          <button
            type="button"
            class="primary"
            data-takes-focus
            onClick={() => place(game.binCount)}
          >
            New bin
          </button>
          {game.open.map(({ bin, room }) => (
            <button key={bin} type="button" onClick={() => place(bin)}>
              Bin {bin} ({shortened(room, 12)} free)
            </button>
          ))}
        </div>
      )}
      <div ref={ref}>
        <Bins
          drawing={game?.drawing}
          label="Your bins. The same follows as text."
          current={moves.length - 1}
        />
        {game?.best && <h3>The solver’s packing</h3>}
        <Bins drawing={game?.best?.drawing} label="The solver’s bins. The same follows as text." />
      </div>
      <div class="row">
        <button
          type="button"
          disabled={moves.length === 0}
          onClick={() => setPlayed({ stream, moves: moves.slice(0, -1) })}
        >
          Undo
        </button>
        <button
          type="button"
          disabled={moves.length === 0}
          onClick={() => setPlayed({ stream, moves: [] })}
        >
          Start again
        </button>
      </div>
    </section>
  );
}
