-- What only the depot knows of a type or a component. Null while nobody has answered.
alter table stated_cost
  add positions    integer check (positions >= 1),
  add on_condition boolean,
  add even_logging boolean;

-- The version of the method of advice that a review used.
alter table fleet_review add method_version integer not null default 1;

-- Studies that are saved from now on watch every unit. The earlier ones should be run again.
alter table study add watched_every_unit boolean not null default false;
alter table study alter watched_every_unit set default true;
