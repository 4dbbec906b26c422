import { useEffect, useMemo, useState } from 'react';
import { createSearchParams, Navigate, Outlet, useLocation } from 'react-router';
import { queries } from '../api/client';
import { Loaded } from '../errors/Loaded';
import { hasUnsavedInput } from '../forms/LeaveGuard';
import { formatsFor, showMessagesWith, varietyOf } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { LoginAgain } from './LoginAgain';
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

  const [last, setLast] = useState(session);
  if (session && session !== last && !(session.profile.guest && hasUnsavedInput())) {
    setLast(session);
  }

  // A guest's profile is what an ended session gets where guests may read.
  const hasEnded = profile.data === null || (profile.data?.guest === true && last?.profile.guest === false);
  const kept = hasEnded && hasUnsavedInput() ? last : undefined;
  if (profile.data === null && !kept) {
    const here = pathname + search;
    const wayBack = here === '/' ? '' : createSearchParams({ return: here }).toString();
    return <Navigate to={{ pathname: '/login', search: wayBack }} replace />;
  }
  // The settings are read anew after a login, and the screen must outlast that.
  const shown = kept ?? session ?? (last?.profile.email === profile.data?.email ? last : undefined);
  if (!shown) {
    return <Loaded<unknown> query={profile.data ? settings : profile}>{() => null}</Loaded>;
  }
  return (
    <SessionContext key={shown.profile.email} value={shown}>
      <Outlet />
      {kept && <LoginAgain />}
    </SessionContext>
  );
}
