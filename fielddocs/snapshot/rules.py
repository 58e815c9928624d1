"""Turns model rows into the plain data of the Rulebook."""

from collections.abc import Iterable, Mapping

from fielddocs.checks import record_types
from fielddocs.checks.rulebook import CodeList, CodeRule, FieldRule, SeriesRule, SubfieldRule, TypeRule, Usage
from fielddocs.models import Code, CodeTable, FieldVersion, Series, Subfield


def field_rule(version: FieldVersion, code_lists: Mapping[int, CodeList]) -> FieldRule:
    field = version.describes or version.field
    type_rules = sorted(version.type_rules.all(), key=lambda rule: record_types.precedence(rule.pattern))
    return FieldRule(
        pica3=field.pica3,
        tag=field.tag,
        label=version.label,
        subfields={subfield.code: _subfield_rule(subfield, code_lists) for subfield in version.subfields.all()},
        date=version.date,
        version=version.slug,
        repeatable=version.repeatable,
        required=version.required,
        type_rules=tuple(TypeRule(r.pattern, Usage(r.usage), r.used_until, r.source) for r in type_rules),
        scope=version.scope_patterns,
        marc21=version.marc21,
        has_more_subfields=version.has_more_subfields,
    )


def _subfield_rule(subfield: Subfield, code_lists: Mapping[int, CodeList]) -> SubfieldRule:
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
            )
            for code, rows in meanings_by_code(table.codes.all()).items()
        },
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
    )
