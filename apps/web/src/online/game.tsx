import { counted, shortened } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { Bins } from '../components/bins.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { Offer } from '../workers/game.js';
import type { OnlineWorker, Played, Stream } from '../workers/online.js';

interface Props {
  readonly worker: Remote<OnlineWorker>;
  readonly stream: Stream;
  /** As the form holds them. */
  readonly moves: string;
  readonly onChange: (moves: string) => void;
}

function describeScore({ binCount, moves, best, rivals }: Played, { sides }: Stream): string {
  const others = sides
    .map(({ algorithm }, side) => `${algorithm} uses ${rivals[side]}`)
    .join(', and ');
  const bins = counted(binCount, 'bin');
  if (best) {
    return `You used ${bins}. ${best.proven ? 'The optimum' : 'The best packing found'}, which knows all items in advance, uses ${best.binCount}. ${others}.`;
  }
  return moves.length === 0
    ? ''
    : `For ${counted(moves.length, 'item')} so far, you use ${bins}; ${others}.`;
}

/** The bins with one reason share a line. */
function describeRefusals(offers: readonly Offer[]): string[] {
  const reasons = new Set(offers.flatMap(({ refusal }) => refusal ?? []));
  return Array.from(reasons, (reason) => {
    const bins = offers.filter(({ refusal }) => refusal === reason).map(({ bin }) => bin);
    return `${bins.length > 1 ? 'Bins' : 'Bin'} ${bins.join(', ')}: ${reason}.`;
  });
}

export function Game({ worker, stream, moves, onChange }: Props): JSX.Element {
  const [ref, width] = useWidth();
  const played = useLatest(
    async () => ({
      moves,
      game: await worker.play(moves ? moves.split(',').map(Number) : [], width),
    }),
    [stream, moves, width],
  );
  const game = played?.game;
  const made = game?.moves ?? [];
  // A button from before the last move may offer a bin that has closed since, and a double click is one move.
  const place = (bin: number, { detail }: MouseEvent): void => {
    if (played?.moves === moves && detail <= 1) {
      onChange([...made, bin].join());
    }
  };

  return (
    <section class="panel stack" aria-label="Your turn">
      <h2>Place the items yourself</h2>
      <div role="status">
        {game?.broken && (
          <p class="notice">
            {game.broken} Change the setting back to get your later moves again, or go on from here.
          </p>
        )}
        <p>
          {game?.next &&
            `Item ${made.length + 1} of ${game.itemCount}: ${game.next.name ?? 'this one'} has size ${shortened(game.next.size, 20)}. Where does it go?`}
        </p>
        <p>{game && describeScore(game, stream)}</p>
      </div>
      {game?.next && (
        <>
          <div class="row">
            <button
              type="button"
              class="primary"
              data-takes-focus
              onClick={(event) => place(game.binCount, event)}
            >
              New bin
            </button>
            {game.offers
              .filter(({ refusal }) => !refusal)
              .map(({ bin, room }) => (
                <button key={bin} type="button" onClick={(event) => place(bin, event)}>
                  Bin {bin} ({shortened(room, 12)} free)
                </button>
              ))}
          </div>
          <ul class="lines hint" aria-label="The bins that cannot take it">
            {describeRefusals(game.offers).map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </>
      )}
      <div ref={ref}>
        <Bins
          drawing={game?.drawing}
          name="your-bins"
          label="Your bins. The same follows as text."
          current={made.length - 1}
        />
        {game?.best && <h3>The solver’s packing</h3>}
        <Bins
          drawing={game?.best?.drawing}
          name="solver-bins"
          label="The solver’s bins. The same follows as text."
        />
      </div>
      <div class="row">
        <button
          type="button"
          disabled={made.length === 0}
          onClick={() => onChange(made.slice(0, -1).join())}
        >
          Undo
        </button>
        <button type="button" disabled={moves === ''} onClick={() => onChange('')}>
          Start again
        </button>
      </div>
    </section>
  );
}
