-- JSON: the columns of each sheet that an import left rows out of.
alter table import add headings text not null default '[]';

-- The last date among the sound rows of an import that left rows out.
alter table import add last_date date;

-- Earlier imports read a name without the letters of its cell's format: 17 for T-017.
alter table import add reads_formats boolean not null default false;
alter table import alter reads_formats set default true;

-- A row of a file that its import left out, to be mended and sent again.
create table left_out_row (
  id           bigint generated always as identity primary key,
  import_id    bigint not null references import on delete cascade,
  sheet        text,
  line         integer not null,
  field        text not null,
  message      text not null,
  -- Its place among the import's headings, and a JSON list of texts.
  headings     integer not null,
  cells        text not null,
  -- The equipment types that it may be about.
  type_ids     bigint[] not null,
  -- The columns that were not at fault, and hashes of their values and of all the cells.
  readable     text not null,
  readable_key bigint not null,
  cells_key    bigint not null,
  -- False if it only went with a bad line of its order.
  faulty       boolean not null,
  -- Whether those columns tell it from other work: the required ones, or an order's number.
  identified   boolean not null,
  -- The other import that brought it mended, or the later one that left it out again.
  settled_by   bigint references import on delete set null
);
create index left_out_row_import on left_out_row (import_id);

-- Finds an order that comes again under another unit.
create index event_reference on event (lower(reference)) where reference is not null;

-- Equipment may be older than any log.
alter table unit drop constraint unit_in_service_check,
  add constraint unit_in_service_check check (in_service between '1800-01-01' and '2199-12-31');

-- A star in a code now stands for any text. In what is saved, it goes on meaning a star.
update import_mapping m set parameters = (
  select jsonb_object_agg(case when key like 'code.%' then replace(key, '*', '\*') else key end, value)::text
  from jsonb_each(m.parameters::jsonb))
where parameters like '%*%';
