create index event_retirement on event (unit_id, date) where kind = 'retired';

-- The newest of the changes that a study has not seen. It walks the index on each of the study's
-- types back from its end, so neither the changes of other types nor a long backlog slow it.
-- The planner takes the backlog for a few rows, and if it were allowed to would sort it all.
create function latest_unseen(asked bigint, most bigint) returns setof record_change
language sql stable set enable_sort = off as $$
  select c.* from study s, lateral (
    select of_type.* from unnest(s.type_ids) as t (id), lateral (
      select * from record_change c
      where (c.type_id, c.id) > (t.id, s.last_change) and c.type_id <= t.id
        and (c.topic is null or c.topic = any (s.topics))
        and (c.site_id is null or s.site_id is null or c.site_id = s.site_id)
        and (c.date is null or s.until is null or c.date <= s.until)
      order by c.type_id desc, c.id desc limit most) of_type
    union all (
      select * from record_change c
      where c.type_id is null and c.id > s.last_change
        and (c.topic is null or c.topic = any (s.topics))
        and (c.site_id is null or s.site_id is null or c.site_id = s.site_id)
        and (c.date is null or s.until is null or c.date <= s.until)
      order by c.type_id desc, c.id desc limit most)) c
  where s.id = asked and cardinality(s.topics) > 0
$$;

create or replace function is_stale(asked bigint) returns boolean language plpgsql stable as $$
begin
  return exists (select 1 from latest_unseen(asked, 1))
    or coalesce((
      select p.status = 'superseded' or is_stale(p.id)
      from study s join study p on p.id = s.parent_id where s.id = asked), false);
end $$;

drop view unseen_change;
