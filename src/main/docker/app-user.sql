-- Gives Fleetlife a user that owns its database and is no superuser. It may be run any number of
-- times, on a new volume or on one whose tables the superuser made.
\getenv password FLEETLIFE_DB_PASSWORD
select set_config('fleetlife.password', :'password', false) as password \gset

do $$
declare
  object record;
begin
  if not exists (select from pg_roles where rolname = 'fleetlife_app') then
    create role fleetlife_app login;
  end if;
  execute format('alter role fleetlife_app password %L', current_setting('fleetlife.password'));
  execute format('alter database %I owner to fleetlife_app', current_database());
  alter schema public owner to fleetlife_app;

  -- REASSIGN OWNED refuses the first superuser. Indexes and sequences go with their tables.
  for object in
    select 'table' as kind, oid::regclass::text as name from pg_class
    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm')
      and relowner <> 'fleetlife_app'::regrole
    union all
    select 'routine', oid::regprocedure::text from pg_proc
    where pronamespace = 'public'::regnamespace and proowner <> 'fleetlife_app'::regrole
  loop
    execute format('alter %s %s owner to fleetlife_app', object.kind, object.name);
  end loop;

  -- The superuser began with the same password. Now it can come in only by the server's socket.
  alter role current_user password null;
end $$;
