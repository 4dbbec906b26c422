import { addressOfFile } from './attach';

/** It stands beside a name, and so says nothing to a screen reader. */
export function Picture({ id, size = 36 }: { id: string | null | undefined; size?: number }) {
  return (
    id && (
      <img
        src={`${addressOfFile(id)}?thumbnail=true`}
        alt=""
        width={size}
        height={size}
        loading="lazy"
        className="picture"
      />
    )
  );
}
