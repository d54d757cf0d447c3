import { counted, formatCount, roundedUp } from '@ooebp/io';
import type { Algorithm, Guarantee } from '@ooebp/online';
import type { JSX } from 'preact';
import { Bins } from '../components/bins.js';
import { SelectField } from '../components/fields.js';
import type { Frame } from '../workers/replay.js';
import { reasonFor } from './reason.js';

interface Props {
  readonly label: string;
  /** The algorithm that was asked for, and the one that runs. */
  readonly wanted: string;
  readonly algorithm: Algorithm;
  readonly choices: readonly Algorithm[];
  readonly guarantee: Guarantee;
  readonly frame: Frame | undefined;
  /** The position of the item that has just arrived. */
  readonly current: number;
  /** Only while the visitor looks at earlier bins. */
  readonly firstBin: number | undefined;
  readonly onChoose: (algorithm: string) => void;
  readonly onBrowse: (firstBin: number) => void;
}

function fateOf({ bin, closed }: Frame): string {
  return bin < 0 ? 'It is skipped.' : `Bin ${bin} ${closed ? 'closes' : 'stays open'}.`;
}

function describeGuarantee(guarantee: Guarantee): string {
  if (guarantee.applies) {
    return `Never above ${roundedUp(guarantee.ratio, 4)} × OPT + ${guarantee.additive}.`;
  }
  return guarantee.ratio === 'none'
    ? 'It has no guarantee under limits.'
    : 'Its guarantee does not cover this stream.';
}

/** One algorithm at one moment of the stream. */
export function Side(props: Props): JSX.Element {
  const { label, wanted, algorithm, choices, guarantee, frame, current, onChoose, onBrowse } =
    props;
  const isSwapped = !choices.includes(wanted as Algorithm);
  const firstBin = props.firstBin ?? frame?.firstBin ?? 0;
  return (
    <>
      <SelectField
        label={label}
        value={isSwapped ? algorithm : wanted}
        options={choices}
        onChange={onChoose}
      />
      <div role="status">
        {isSwapped && (
          <p class="notice hint">
            {wanted} takes no limits, so {algorithm} runs in its place until you clear them.
          </p>
        )}
      </div>
      <p>
        <strong>{counted(frame?.binCount ?? 0, 'bin')}</strong>, {frame?.openCount ?? 0} open.{' '}
        <span class="hint">{describeGuarantee(guarantee)}</span>
      </p>
      <p class="reason">
        {frame?.placement && `${reasonFor(frame.placement, algorithm)} ${fateOf(frame)}`}
        {frame?.gaveUp !== undefined && ` Bin ${frame.gaveUp} is given up for it.`}
      </p>
      {frame && frame.lastFirstBin > 0 && (
        <label class="slider hint">
          <span>From bin {formatCount(firstBin)}</span>
          <input
            type="range"
            aria-label={`First bin shown of the ${label.toLowerCase()}`}
            min={0}
            max={frame.lastFirstBin}
            value={firstBin}
            onInput={(event) => onBrowse(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      <div class="frame">
        <Bins
          drawing={frame?.drawing}
          current={current}
          name={`${algorithm}-bins`}
          label={`Bins of ${algorithm}. The same follows as text.`}
        />
      </div>
    </>
  );
}
