interface Figure {
  label: string;
  value: string;
  note?: string;
  alarming?: boolean;
}

/** A row of four headline numbers. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="figures">
      {figures.map(({ label, value, note, alarming }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd data-alarming={alarming || undefined}>{value}</dd>
          {note && <dd>{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
