-- Where the money of one type went, and what trouble its log shows, as one review found them.
create table fleet_review_type (
  review_id bigint not null references fleet_review on delete cascade,
  type_id   bigint not null,
  outlook   text not null,
  bad_units bigint[] not null,
  primary key (type_id, review_id)
);
create index fleet_review_type_review on fleet_review_type (review_id);

-- Words of a type's notes that an engineer has hidden, or joined under one name.
create table word_rule (
  type_id bigint not null,
  stem    text not null,
  word    text not null,
  -- Null hides it.
  name    text,
  primary key (type_id, stem)
);

-- Runs of three letters or more. The parser of text search would take "boom/stick" for a file's path.
-- The apostrophe inside a Ukrainian word becomes the one that is a letter.
create function note_words(notes text) returns setof text language sql immutable parallel safe as $$
  select word from regexp_split_to_table(regexp_replace(lower(notes), '([а-я])[''’]([яюєї])', '\1ʼ\2', 'g'), '[^[:alpha:]]+') word
  where length(word) between 3 and 60
$$;

-- Null for a word such as "the". Ukrainian endings are near enough to Russian ones to be cut alike.
create function word_stem(word text) returns text language sql immutable parallel safe as $$
  select (case when word ~ '^[a-z]+$' then ts_lexize('english_stem', word)
    else ts_lexize('russian_stem', translate(word, 'ії', 'ии')) end)[1]
$$;

-- Whether notes hold a word, even one that has since been hidden or joined, or count under the name that joins several.
create function notes_name(notes text, type bigint, wanted text) returns boolean language sql stable as $$
  select exists (
    select 1 from note_words(notes) held left join word_rule r on r.type_id = type and r.stem = word_stem(held)
    where word_stem(held) = word_stem(lower(wanted)) or lower(r.name) = lower(wanted))
$$;
