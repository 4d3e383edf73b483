-- Sorts T-2 before T-10, whatever the case, and letters as their alphabets do: the Unicode order,
-- with the Ukrainian places for ґ and ї, and Latin first. A server built without ICU sorts by code.
do $$
begin
  create collation if not exists alphabet (provider = icu, locale = 'uk-u-kn-true-kr-latn');
exception when feature_not_supported then
  create collation if not exists alphabet from "C";
end $$;

create index unit_in_order on unit (serial collate alphabet, id);
