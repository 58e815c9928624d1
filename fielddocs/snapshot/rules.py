"""Turns model rows into the plain data of the Rulebook."""

from collections.abc import Iterable, Iterator, Mapping

from fielddocs.checks import record_types
from fielddocs.checks.catalogues import CatalogueMark
from fielddocs.checks.rulebook import (
    CodeList,
    CodeRule,
    FieldRule,
    PositionRule,
    SeriesRule,
    SubfieldRule,
    TypeRule,
    Usage,
)
from fielddocs.models import Catalogue, Code, CodeTable, FieldVersion, Series, Subfield
from fielddocs.models.loading import children
from fielddocs.pica.record import TYPE_TAG


def field_rule(version: FieldVersion, code_lists: Mapping[int, CodeList]) -> FieldRule:
    field = version.describes or version.field
    type_rules = sorted(children(version, "type_rules"), key=lambda rule: record_types.precedence(rule.pattern))
    return FieldRule(
        pica3=field.pica3,
        tag=field.tag,
        label=version.label,
        subfields={
            subfield.code: _subfield_rule(subfield, version, code_lists) for subfield in children(version, "subfields")
        },
        date=version.date,
        version=version.slug,
        repeatable=version.repeatable,
        required=version.required,
        type_rules=tuple(TypeRule(r.pattern, Usage(r.usage), r.used_until, r.source) for r in type_rules),
        scope=version.scope_patterns,
        marc21=version.marc21,
        has_more_subfields=version.has_more_subfields,
        lenient=version.lenient,
        system_written=version.system_written,
        counter=field.counter,
        further_members=field.members,
        former_pica3=field.former_pica3,
    )


def _subfield_rule(subfield: Subfield, version: FieldVersion, code_lists: Mapping[int, CodeList]) -> SubfieldRule:
    positions = tuple(
        PositionRule(
            row.start,
            row.end,
            row.label,
            code_lists.get(row.code_table_id or 0),
            row.pattern,
            row.is_required,
            row.holds_flags,
        )
        for row in children(version, "positions")
        if row.subfield == subfield.code
    )
    return SubfieldRule(
        code=subfield.code,
        label=subfield.label,
        pica3_mark=subfield.pica3_mark,
        repeatable=subfield.repeatable,
        repetition_disputed=subfield.repetition_disputed,
        required=subfield.required,
        legacy=subfield.legacy,
        scheme=subfield.scheme,
        pattern=subfield.pattern,
        codes=code_lists.get(subfield.code_table_id) if subfield.code_table_id else None,
        min_length=subfield.min_length,
        max_length=subfield.max_length,
        marc21=subfield.marc21,
        positions=positions,
        is_flag=subfield.is_flag,
        wrong_values_in=subfield.wrong_values_in,
        only_in=tuple(subfield.only_in.split()),
        separator=subfield.separator,
        runs_on=subfield.runs_on,
        after_link=subfield.after_link,
        stored_before=subfield.stored_before,
        pattern_level=subfield.pattern_level,
        pattern_message=subfield.pattern_message,
        pattern_message_en=subfield.pattern_message_en,
        may_be_empty=version.wording == "schema" and subfield.scheme == "text" and not subfield.is_flag,
    )


def meanings_by_code(codes: Iterable[Code]) -> dict[str, list[Code]]:
    meanings: dict[str, list[Code]] = {}
    for code in codes:
        meanings.setdefault(code.code, []).append(code)
    return meanings


def code_list(table: CodeTable) -> CodeList:
    return CodeList(
        table.slug,
        {
            code: CodeRule(
                code=code,
                parent=rows[0].parent.code if rows[0].parent else None,
                meanings=tuple(row.description or code for row in rows),
                source=rows[0].source,
                legacy=all(row.legacy for row in rows),
                used_until=rows[0].used_until,
                used_from=rows[0].used_from or (rows[0].parent.used_from if rows[0].parent else None),
            )
            for code, rows in meanings_by_code(children(table, "codes")).items()
        },
        table.unlisted,
    )


def series_rule(series: Series) -> SeriesRule:
    return SeriesRule(
        letter=series.letter,
        label=series.label,
        label_en=series.label_en,
        issues_per_year=series.issues_per_year,
        ended=series.ended,
        former_issues_per_year=series.former_issues_per_year,
        former_issues_until=series.former_issues_until,
        source=series.source,
    )


def foreign_marks(catalogues: Iterable[Catalogue], versions: list[FieldVersion]) -> Iterator[CatalogueMark]:
    for catalogue in catalogues:
        marks = [mark for line in catalogue.marks.split("\n") if (mark := CatalogueMark.parse(catalogue.name, line))]
        if marks and not catalogue.is_described and not _has_schema_of(catalogue, marks[0], versions):
            yield from marks


def _has_schema_of(catalogue: Catalogue, mark: CatalogueMark, versions: list[FieldVersion]) -> bool:
    """Whether the schema that defines the record type names the catalogue, or has the subfield that marks it."""
    imported = {version.field.tag: version for version in versions if version.wording == FieldVersion.Wording.SCHEMA}
    if TYPE_TAG not in imported:
        return False
    subfields = children(imported[mark.tag], "subfields") if mark.tag in imported and not mark.value else ()
    return catalogue.slug in imported[TYPE_TAG].source.casefold() or any(row.code == mark.code for row in subfields)
