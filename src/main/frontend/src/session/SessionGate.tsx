import { useEffect, useMemo } from 'react';
import { createSearchParams, Navigate, Outlet, useLocation } from 'react-router';
import { queries } from '../api/client';
import { Loaded } from '../errors/Loaded';
import { formatsFor, showMessagesWith, varietyOf } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { SessionContext } from './session';
import { useProfile } from './useProfile';

/** Shows its routes to a user who is logged in, and sends anyone else to the login with the way back. */
export function SessionGate() {
  const { pathname, search } = useLocation();
  const language = useLanguage();
  const profile = useProfile();
  const settings = queries.useQuery('get', '/api/settings', undefined, { enabled: profile.data != null });
  const session = useMemo(
    () =>
      profile.data && settings.data
        ? {
            profile: profile.data,
            settings: settings.data,
            formats: formatsFor(language, settings.data, varietyOf(language, navigator.languages)),
          }
        : undefined,
    [profile.data, settings.data, language],
  );

  useEffect(() => {
    if (session) {
      showMessagesWith(session.formats);
    }
  }, [session]);

  if (profile.data === null) {
    const here = pathname + search;
    const wayBack = here === '/' ? '' : createSearchParams({ return: here }).toString();
    return <Navigate to={{ pathname: '/login', search: wayBack }} replace />;
  }
  if (!session) {
    return <Loaded<unknown> query={profile.data ? settings : profile}>{() => null}</Loaded>;
  }
  return (
    <SessionContext value={session}>
      <Outlet />
    </SessionContext>
  );
}
