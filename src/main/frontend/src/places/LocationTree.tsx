import { NavLink, Stack } from '@mantine/core';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Location } from '../api/types';
import { useTexts } from '../i18n/language';

const SHOWN_WHOLE = 40;

/** A large tree unfolds only along the way to the chosen location. */
export function LocationTree({ locations, chosen }: { locations: Location[]; chosen: Location | undefined }) {
  const t = useTexts();
  const parents = new Map(locations.map(({ id, parentId }) => [id, parentId]));
  const branching = new Set(parents.values());
  const onTheWay = new Set<string>();
  for (let id: string | null | undefined = chosen?.id; id; id = parents.get(id)) {
    onTheWay.add(id);
  }

  function below(parentId: string | null, level: number): ReactNode[] {
    return locations
      .filter((location) => (location.parentId ?? null) === parentId)
      .flatMap((location) => {
        const unfolded = locations.length <= SHOWN_WHOLE || onTheWay.has(location.id);
        return [
          <Branch
            key={location.id}
            id={location.id}
            label={location.heldBack ? `${location.name} (${t.places.blocked})` : location.name}
            level={level}
            current={location === chosen}
            folded={!unfolded && branching.has(location.id)}
          />,
          ...(unfolded ? below(location.id, level + 1) : []),
        ];
      });
  }

  return (
    <Stack component="nav" aria-label={t.places.tree} gap={0} mah="70vh" style={{ overflowY: 'auto' }}>
      <Branch label={t.places.everywhere} level={0} current={!chosen} />
      {below(null, 0)}
    </Stack>
  );
}

function Branch({
  id,
  label,
  level,
  current,
  folded,
}: {
  id?: string;
  label: string;
  level: number;
  current: boolean;
  folded?: boolean;
}) {
  return (
    <NavLink
      component={Link}
      to={id ? `/places?locationId=${id}` : '/places'}
      label={label}
      aria-current={current ? 'true' : undefined}
      active={current}
      rightSection={folded && <ChevronRight size={14} />}
      pl={12 + 16 * level}
      py={6}
      flex="none"
      noWrap
      style={{ borderRadius: 'var(--mantine-radius-md)' }}
    />
  );
}
