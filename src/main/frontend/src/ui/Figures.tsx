import { Link } from 'react-router';

interface Figure {
  label: string;
  value: string;
  note?: string;
  alarming?: boolean;
  /** The address of what it counts. */
  to?: string;
}

/** A row of four headline numbers. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="figures">
      {figures.map(({ label, value, note, alarming, to }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd data-alarming={alarming || undefined}>
            {to ? (
              <Link to={to} aria-label={`${label}: ${value}`}>
                {value}
              </Link>
            ) : (
              value
            )}
          </dd>
          {note && <dd>{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
