-- A unit's own site is where it is now. Each move says where it was up to the end of a day.
create table unit_move (
  id           bigint generated always as identity primary key,
  unit_id      bigint not null references unit on delete cascade,
  date         date not null check (date between '1900-01-01' and '2199-12-31'),
  from_site_id bigint references site on delete cascade,
  site_id      bigint not null references site on delete cascade,
  void_reason  text,
  version      integer not null default 0
);
create index unit_move_unit on unit_move (unit_id, date, id);

alter table fixed_schedule
  add every_months integer check (every_months between 1 and 1200),
  -- A JSON list: the ids of the schedules whose jobs it does too.
  add includes     text not null default '[]',
  drop constraint fixed_schedule_check,
  add check (num_nonnulls(every_usage, every_days, every_months) > 0);

-- A secret address that gives one search of the due list as a calendar. The type and the site have
-- no foreign keys, as an address must not keep either from being voided.
create table calendar_address (
  id          bigint generated always as identity primary key,
  account_id  bigint not null references account,
  hash        text not null unique,
  shows       text not null,
  type_id     bigint,
  site_id     bigint,
  work        text,
  state       text,
  within_days integer,
  created_at  timestamptz not null default now()
);

-- The day on which a digest failed in a way that trying again cannot mend.
alter table digest_subscription add given_up_on date;

-- Scorecards are now worked out by other rules.
update plan_check set last_change = -1, checked_at = 'epoch';
