-- JSON is kept as text, so that it reads back byte for byte and its hash holds.
create table study (
  id             bigint generated always as identity primary key,
  status         text not null
    check (status in ('draft', 'submitted', 'approved', 'returned', 'superseded')),
  kind           text not null,
  title          text not null check (length(title) between 1 and 200),
  author         text not null,
  created_at     timestamptz not null,
  method_version integer not null,
  usage_unit     text not null,
  seed           bigint not null,
  parent_id      bigint references study,
  replaces_id    bigint references study,
  input          text not null,
  result         text not null,
  report         text not null,
  provenance     text not null,
  plan           text,
  data_hash      text not null,
  content_hash   text not null,
  -- The scope from the provenance again, in a form that can be searched.
  subject        text not null,
  type_ids       bigint[] not null,
  site_id        bigint,
  until          date,
  -- The records that the study itself read, if any, and the last change that it saw.
  topics         text[] not null check (topics <@ array['events', 'run_ins', 'storage']),
  last_change    bigint not null,
  demo           boolean not null
);
create index study_parent on study (parent_id);
create index study_replaces on study (replaces_id);

create table study_data (
  study_id bigint primary key references study on delete cascade,
  csv      bytea not null
);
-- Compressing a million rows would take longer than fitting them.
alter table study_data alter csv set storage external;

create trigger study_content_is_final
  before update of id, kind, title, author, created_at, method_version, usage_unit, seed, parent_id,
    replaces_id, input, result, report, provenance, plan, data_hash, content_hash, subject, type_ids,
    site_id, until, topics, last_change, demo
  or truncate on study for each statement execute function refuse_change();
create trigger study_is_kept before delete on study
  for each row when (not old.demo) execute function refuse_change();
create trigger study_data_is_final before update or truncate on study_data
  for each statement execute function refuse_change();
-- Depth 0 is a direct delete; the rows of a demo study go by cascade.
create trigger study_data_is_kept before delete on study_data
  for each row when (pg_trigger_depth() = 0) execute function refuse_change();

-- The changes that a study has not seen and that could alter what it read.
create view unseen_change as
select s.id as study_id, c.id, c.at, c.summary, c.link
from study s join record_change c on c.id > s.last_change
where cardinality(s.topics) > 0
  and (c.topic is null or c.topic = any (s.topics))
  and (c.type_id is null or c.type_id = any (s.type_ids))
  and (c.site_id is null or s.site_id is null or c.site_id = s.site_id)
  and (c.date is null or s.until is null or c.date <= s.until);

-- Stale: its records have changed, or its parent is superseded or stale.
create function is_stale(asked bigint) returns boolean language plpgsql stable as $$
begin
  return exists (select 1 from unseen_change where study_id = asked)
    or coalesce((
      select p.status = 'superseded' or is_stale(p.id)
      from study s join study p on p.id = s.parent_id where s.id = asked), false);
end $$;
