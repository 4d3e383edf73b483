-- Reviews, stated costs and checks of plans describe records without being any. They have no foreign
-- key to a type or a component, so that they never keep one from being voided.

create table fleet_review (
  id          bigint generated always as identity primary key,
  author      text not null,
  started_at  timestamptz not null default now(),
  -- Renewed while some copy of the application works on it, so that a stop can be told.
  heard_at    timestamptz not null default now(),
  status      text not null check (status in ('running', 'done', 'failed')),
  type_id     bigint,
  site_id     bigint,
  subjects    integer not null,
  last_change bigint not null
);

create table fleet_review_item (
  id           bigint generated always as identity primary key,
  review_id    bigint not null references fleet_review on delete cascade,
  type_id      bigint not null,
  -- 0 for the whole unit.
  component_id bigint not null,
  finding      text not null,
  study_id     bigint references study on delete set null,
  unique (review_id, type_id, component_id)
);
create index fleet_review_item_study on fleet_review_item (study_id);

-- What advice takes where the records give no cost.
create table stated_cost (
  type_id      bigint not null,
  component_id bigint not null,
  failure_cost numeric check (failure_cost > 0),
  planned_cost numeric check (planned_cost > 0),
  author       text not null,
  primary key (type_id, component_id)
);

-- The last scorecard of a study, and the last change to its type that it saw.
create table plan_check (
  study_id    bigint primary key references study on delete cascade,
  last_change bigint not null,
  checked_at  timestamptz not null default now(),
  scorecard   text not null
);

-- The day of the last event that a study could see. For earlier studies it is the day of saving.
alter table study add data_end date;
