import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import fielddocs.models.record_rules
import fielddocs.models.rules


class Migration(migrations.Migration):
    dependencies = [
        ("fielddocs", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Catalogue",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("slug", models.SlugField(max_length=100, unique=True, verbose_name="short name")),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                (
                    "is_described",
                    models.BooleanField(
                        default=False,
                        help_text="A field that the handbook lacks is then reported.",
                        verbose_name="this handbook describes its whole format",
                    ),
                ),
                (
                    "marks",
                    models.TextField(
                        blank=True,
                        help_text="One a line: a tag, a subfield and perhaps its value. Such a record is not checked in full.",
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A(?:([012][0-9]{2}[A-Z@]) ?\\$([0-9A-Za-z]) ?([^\\n]*)(?:\\n+([012][0-9]{2}[A-Z@]) ?\\$([0-9A-Za-z]) ?([^\\n]*))*)\\Z",
                                "Enter one a line, such as 007G $i or 007A $a HEB.",
                            )
                        ],
                        verbose_name="marks of its records",
                    ),
                ),
            ],
            options={
                "verbose_name": "catalogue",
                "verbose_name_plural": "catalogues",
                "ordering": ["slug"],
            },
        ),
        migrations.CreateModel(
            name="ImportRun",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("time", models.DateTimeField(auto_now_add=True, verbose_name="time")),
                ("files", models.CharField(max_length=500, verbose_name="files")),
                ("count", models.PositiveIntegerField(verbose_name="entries")),
                ("entries", models.JSONField(editable=False)),
                ("versions", models.JSONField(editable=False)),
            ],
            options={
                "verbose_name": "import",
                "verbose_name_plural": "imports",
                "ordering": ["-pk"],
                "default_permissions": ("view", "delete"),
            },
        ),
        migrations.CreateModel(
            name="Position",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "subfield",
                    models.CharField(
                        max_length=1,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A(?:[0-9A-Za-z])\\Z", "Enter one letter or digit, without $."
                            )
                        ],
                        verbose_name="subfield",
                    ),
                ),
                (
                    "start",
                    models.PositiveSmallIntegerField(
                        validators=[django.core.validators.MinValueValidator(1)], verbose_name="from character"
                    ),
                ),
                ("end", models.PositiveSmallIntegerField(verbose_name="to character")),
                ("label", models.CharField(max_length=1000, verbose_name="label")),
                ("holds_flags", models.BooleanField(default=False, verbose_name="several codes")),
                (
                    "pattern",
                    models.CharField(
                        blank=True,
                        max_length=1000,
                        validators=[fielddocs.models.rules.validate_pattern],
                        verbose_name="pattern",
                    ),
                ),
                ("is_required", models.BooleanField(default=False, verbose_name="required")),
            ],
            options={
                "verbose_name": "code by position",
                "verbose_name_plural": "codes by position",
                "ordering": ["start", "id"],
            },
        ),
        migrations.CreateModel(
            name="RecordRule",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "slug",
                    models.CharField(
                        help_text="Findings carry it, and --ignore takes it.",
                        max_length=100,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A(?:\\w[\\w.:/-]*)\\Z", "Enter letters, digits and hyphens."
                            ),
                            fielddocs.models.record_rules.validate_rule_id,
                        ],
                        verbose_name="id",
                    ),
                ),
                ("is_draft", models.BooleanField(default=False, editable=False, verbose_name="draft")),
                (
                    "expression",
                    models.TextField(
                        help_text="A filter as in pica-rs, such as: 002@.0 =^ 'O' && !004U?",
                        validators=[fielddocs.models.record_rules.validate_expression],
                        verbose_name="faulty records",
                    ),
                ),
                ("ignore_case", models.BooleanField(default=False, verbose_name="ignore letter case")),
                (
                    "level",
                    models.CharField(
                        choices=[("error", "Error"), ("warning", "Warning"), ("info", "Note")],
                        default="warning",
                        max_length=10,
                        verbose_name="level",
                    ),
                ),
                ("title", models.CharField(blank=True, max_length=200, verbose_name="title")),
                ("title_en", models.CharField(blank=True, max_length=200, verbose_name="English title")),
                (
                    "message",
                    models.CharField(
                        help_text="{value} stands for the value found, {type} for the record type.",
                        max_length=1000,
                        verbose_name="message",
                    ),
                ),
                ("message_en", models.CharField(blank=True, max_length=1000, verbose_name="English message")),
                (
                    "field",
                    models.CharField(
                        blank=True,
                        help_text="Its number or tag. Findings stand at this field.",
                        max_length=20,
                        verbose_name="rests on field",
                    ),
                ),
                (
                    "anchor",
                    models.CharField(
                        blank=True,
                        help_text="The anchor on its page, without #.",
                        max_length=100,
                        verbose_name="and its paragraph",
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("page", "Handbook page"),
                            ("wiki", "DNB wiki"),
                            ("directory", "Field directory of 2013"),
                            ("pica4j", "pica4J"),
                            ("zdb", "ZDB format"),
                            ("marc", "MARC concordance of 2014"),
                            ("standard", "International standard"),
                            ("data", "Catalogue data"),
                            ("editors", "Editors"),
                        ],
                        default="editors",
                        max_length=10,
                        verbose_name="source",
                    ),
                ),
                (
                    "link",
                    models.CharField(
                        blank=True,
                        max_length=1000,
                        validators=[django.core.validators.URLValidator(schemes=["http", "https"])],
                        verbose_name="or on this page",
                    ),
                ),
                (
                    "matching_examples",
                    models.TextField(
                        blank=True,
                        help_text="In PICA3 or PICA+, with an empty line between two.",
                        verbose_name="records that must match",
                    ),
                ),
                ("passing_examples", models.TextField(blank=True, verbose_name="records that must not match")),
            ],
            options={
                "verbose_name": "rule across fields",
                "verbose_name_plural": "rules across fields",
                "ordering": ["slug", "is_draft"],
            },
        ),
        migrations.CreateModel(
            name="Synonym",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "term",
                    models.CharField(
                        help_text="Such as Hochschulschrift, 95,P02 or 4000.",
                        max_length=200,
                        unique=True,
                        verbose_name="the handbook’s word, or a field",
                    ),
                ),
                (
                    "words",
                    models.TextField(
                        help_text="Everyday words, abbreviations and English terms, separated by semicolons.",
                        verbose_name="other words for it",
                    ),
                ),
            ],
            options={
                "verbose_name": "search word",
                "verbose_name_plural": "search words",
                "ordering": ["term"],
            },
        ),
        migrations.RemoveConstraint(
            model_name="code",
            name="code_source",
        ),
        migrations.RemoveConstraint(
            model_name="editorialnote",
            name="editorialnote_source",
        ),
        migrations.RemoveConstraint(
            model_name="field",
            name="field_unique_tag",
        ),
        migrations.RemoveConstraint(
            model_name="fieldversion",
            name="fieldversion_wording",
        ),
        migrations.RemoveConstraint(
            model_name="indexkey",
            name="indexkey_source",
        ),
        migrations.RemoveConstraint(
            model_name="link",
            name="link_kind",
        ),
        migrations.RemoveConstraint(
            model_name="recordtyperule",
            name="recordtyperule_source",
        ),
        migrations.RemoveConstraint(
            model_name="series",
            name="series_source",
        ),
        migrations.RemoveConstraint(
            model_name="subfield",
            name="subfield_pattern_needs_text",
        ),
        migrations.AddField(
            model_name="code",
            name="used_from",
            field=models.DateField(blank=True, null=True, verbose_name="in use from"),
        ),
        migrations.AddField(
            model_name="codetable",
            name="unlisted",
            field=models.CharField(
                choices=[
                    ("error", "an error"),
                    ("warning", "a warning: the list is closed, but may be outdated"),
                    ("info", "a note: the list is open"),
                ],
                default="error",
                max_length=10,
                verbose_name="a code that it lacks is",
            ),
        ),
        migrations.AddField(
            model_name="field",
            name="counter",
            field=models.CharField(
                blank=True,
                help_text="For copy fields that share a tag.",
                max_length=5,
                validators=[
                    django.core.validators.RegexValidator(
                        "\\A(?:[0-9]{1,2}(?:-[0-9]{1,2})?)\\Z", "Enter two digits, or a range such as 00-09."
                    )
                ],
                verbose_name="counter in $x",
            ),
        ),
        migrations.AddField(
            model_name="field",
            name="former_pica3",
            field=models.CharField(
                blank=True,
                max_length=9,
                validators=[
                    django.core.validators.RegexValidator(
                        "\\A(?:[0-9]{4}(?:-[0-9]{4})?)\\Z", "Enter four digits, or a range such as 7001-7099."
                    )
                ],
                verbose_name="former PICA3 number",
            ),
        ),
        migrations.AddField(
            model_name="field",
            name="members",
            field=models.CharField(
                blank=True,
                help_text="For a family of fields that is no range.",
                max_length=1000,
                validators=[
                    django.core.validators.RegexValidator(
                        "\\A(?:[0-9]{4}=[012][0-9]{2}[A-Z@](?:/[0-9]{2,3})?(?: [0-9]{4}=[012][0-9]{2}[A-Z@](?:/[0-9]{2,3})?)*)\\Z",
                        "Enter pairs such as 4510=071A, with spaces.",
                    )
                ],
                verbose_name="further numbers and tags",
            ),
        ),
        migrations.AddField(
            model_name="fieldversion",
            name="has_borrowed_tables",
            field=models.BooleanField(
                default=False,
                help_text="For an old text without tables. They judge values, but are not shown as this version’s.",
                verbose_name="its tables are a later version’s",
            ),
        ),
        migrations.AddField(
            model_name="fieldversion",
            name="label_en",
            field=models.CharField(blank=True, max_length=500, verbose_name="English label"),
        ),
        migrations.AddField(
            model_name="fieldversion",
            name="lenient",
            field=models.BooleanField(
                default=False,
                help_text="For old or unsure sources: repetitions and record types give warnings, and nothing is required.",
                verbose_name="judge leniently",
            ),
        ),
        migrations.AddField(
            model_name="fieldversion",
            name="system_written",
            field=models.BooleanField(default=False, verbose_name="written by the system alone"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="after_link",
            field=models.BooleanField(default=False, verbose_name="typed after the link, and no part of its expansion"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="is_flag",
            field=models.BooleanField(default=False, verbose_name="has no value"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="only_in",
            field=models.CharField(
                blank=True,
                max_length=200,
                validators=[
                    django.core.validators.RegexValidator(
                        "\\A(?:[0-9X]{4}(?: [0-9X]{4})*)\\Z", "Enter numbers such as 5108 or 51X8, with spaces."
                    )
                ],
                verbose_name="only in the numbers",
            ),
        ),
        migrations.AddField(
            model_name="subfield",
            name="pattern_level",
            field=models.CharField(
                choices=[("error", "Error"), ("warning", "Warning"), ("info", "Note")],
                default="error",
                max_length=10,
                verbose_name="another form is",
            ),
        ),
        migrations.AddField(
            model_name="subfield",
            name="pattern_message",
            field=models.CharField(blank=True, max_length=500, verbose_name="message for another form"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="pattern_message_en",
            field=models.CharField(blank=True, max_length=500, verbose_name="English message"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="runs_on",
            field=models.BooleanField(default=False, verbose_name="its mark is text within it"),
        ),
        migrations.AddField(
            model_name="subfield",
            name="separator",
            field=models.CharField(
                blank=True,
                help_text="If not the mark itself: ; or _;_",
                max_length=50,
                verbose_name="between repeated values",
            ),
        ),
        migrations.AddField(
            model_name="subfield",
            name="stored_before",
            field=models.CharField(
                blank=True,
                help_text="A forename is typed after the surname.",
                max_length=1,
                verbose_name="stored before subfield",
            ),
        ),
        migrations.AddField(
            model_name="subfield",
            name="wrong_values_in",
            field=models.CharField(
                blank=True,
                max_length=4,
                validators=[django.core.validators.RegexValidator("\\A(?:[0-9]{4})\\Z", "Enter a PICA3 number.")],
                verbose_name="wrong numbers belong in",
            ),
        ),
        migrations.AlterField(
            model_name="code",
            name="source",
            field=models.CharField(
                choices=[
                    ("page", "Handbook page"),
                    ("wiki", "DNB wiki"),
                    ("directory", "Field directory of 2013"),
                    ("pica4j", "pica4J"),
                    ("zdb", "ZDB format"),
                    ("marc", "MARC concordance of 2014"),
                    ("standard", "International standard"),
                    ("data", "Catalogue data"),
                    ("editors", "Editors"),
                ],
                default="editors",
                max_length=10,
                verbose_name="source",
            ),
        ),
        migrations.AlterField(
            model_name="editorialnote",
            name="source",
            field=models.CharField(
                choices=[
                    ("page", "Handbook page"),
                    ("wiki", "DNB wiki"),
                    ("directory", "Field directory of 2013"),
                    ("pica4j", "pica4J"),
                    ("zdb", "ZDB format"),
                    ("marc", "MARC concordance of 2014"),
                    ("standard", "International standard"),
                    ("data", "Catalogue data"),
                    ("editors", "Editors"),
                ],
                default="editors",
                max_length=10,
                verbose_name="source",
            ),
        ),
        migrations.AlterField(
            model_name="fieldversion",
            name="wording",
            field=models.CharField(
                choices=[
                    ("editors", "Written by the editors"),
                    ("restated", "Unofficial restatement"),
                    ("original", "Wording of the original page"),
                    ("short", "Short description"),
                    ("schema", "Taken from an Avram schema"),
                ],
                default="editors",
                max_length=10,
                verbose_name="wording",
            ),
        ),
        migrations.AlterField(
            model_name="indexkey",
            name="source",
            field=models.CharField(
                choices=[
                    ("page", "Handbook page"),
                    ("wiki", "DNB wiki"),
                    ("directory", "Field directory of 2013"),
                    ("pica4j", "pica4J"),
                    ("zdb", "ZDB format"),
                    ("marc", "MARC concordance of 2014"),
                    ("standard", "International standard"),
                    ("data", "Catalogue data"),
                    ("editors", "Editors"),
                ],
                default="page",
                max_length=10,
                verbose_name="source",
            ),
        ),
        migrations.AlterField(
            model_name="link",
            name="kind",
            field=models.CharField(
                choices=[
                    ("zdb", "ZDB format"),
                    ("zeta", "ZETA description"),
                    ("source", "Original page"),
                    ("other", "Further link"),
                ],
                max_length=10,
                verbose_name="kind",
            ),
        ),
        migrations.AlterField(
            model_name="recordtyperule",
            name="source",
            field=models.CharField(
                choices=[
                    ("page", "Handbook page"),
                    ("wiki", "DNB wiki"),
                    ("directory", "Field directory of 2013"),
                    ("pica4j", "pica4J"),
                    ("zdb", "ZDB format"),
                    ("marc", "MARC concordance of 2014"),
                    ("standard", "International standard"),
                    ("data", "Catalogue data"),
                    ("editors", "Editors"),
                ],
                default="page",
                max_length=10,
                verbose_name="source",
            ),
        ),
        migrations.AlterField(
            model_name="series",
            name="source",
            field=models.CharField(
                choices=[
                    ("page", "Handbook page"),
                    ("wiki", "DNB wiki"),
                    ("directory", "Field directory of 2013"),
                    ("pica4j", "pica4J"),
                    ("zdb", "ZDB format"),
                    ("marc", "MARC concordance of 2014"),
                    ("standard", "International standard"),
                    ("data", "Catalogue data"),
                    ("editors", "Editors"),
                ],
                default="editors",
                max_length=10,
                verbose_name="source",
            ),
        ),
        migrations.AddConstraint(
            model_name="code",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="code_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="codetable",
            constraint=models.CheckConstraint(
                condition=models.Q(("unlisted__in", ["info", "warning", "error"])), name="codetable_unlisted"
            ),
        ),
        migrations.AddConstraint(
            model_name="editorialnote",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="editorialnote_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="field",
            constraint=models.UniqueConstraint(
                condition=models.Q(("tag", ""), _negated=True),
                fields=("tag", "counter"),
                name="field_unique_tag",
                violation_error_message="Another field has this PICA+ tag.",
            ),
        ),
        migrations.AddConstraint(
            model_name="fieldversion",
            constraint=models.CheckConstraint(
                condition=models.Q(("wording__in", ["editors", "restated", "original", "short", "schema"])),
                name="fieldversion_wording",
            ),
        ),
        migrations.AddConstraint(
            model_name="indexkey",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="indexkey_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="link",
            constraint=models.CheckConstraint(
                condition=models.Q(("kind__in", ["zdb", "zeta", "source", "other"])), name="link_kind"
            ),
        ),
        migrations.AddConstraint(
            model_name="recordtyperule",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="recordtyperule_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="series",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="series_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="subfield",
            constraint=models.CheckConstraint(
                condition=models.Q(("pattern_level__in", ["error", "warning", "info"])), name="subfield_pattern_level"
            ),
        ),
        migrations.AddConstraint(
            model_name="catalogue",
            constraint=models.CheckConstraint(
                condition=models.Q(("slug", ""), _negated=True), name="catalogue_has_slug"
            ),
        ),
        migrations.AddConstraint(
            model_name="catalogue",
            constraint=models.CheckConstraint(
                condition=models.Q(("name", ""), _negated=True), name="catalogue_has_name"
            ),
        ),
        migrations.AddField(
            model_name="importrun",
            name="user",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                to=settings.AUTH_USER_MODEL,
                verbose_name="editor",
            ),
        ),
        migrations.AddField(
            model_name="position",
            name="code_table",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="positions",
                to="fielddocs.codetable",
                verbose_name="code table",
            ),
        ),
        migrations.AddField(
            model_name="position",
            name="version",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="positions", to="fielddocs.fieldversion"
            ),
        ),
        migrations.AddConstraint(
            model_name="recordrule",
            constraint=models.UniqueConstraint(fields=("slug", "is_draft"), name="recordrule_unique_slug"),
        ),
        migrations.AddConstraint(
            model_name="recordrule",
            constraint=models.CheckConstraint(
                condition=models.Q(("slug", ""), _negated=True), name="recordrule_has_slug"
            ),
        ),
        migrations.AddConstraint(
            model_name="recordrule",
            constraint=models.CheckConstraint(
                condition=models.Q(("level__in", ["info", "warning", "error"])), name="recordrule_level"
            ),
        ),
        migrations.AddConstraint(
            model_name="recordrule",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "source__in",
                        ["page", "wiki", "directory", "pica4j", "zdb", "marc", "standard", "data", "editors"],
                    )
                ),
                name="recordrule_source",
            ),
        ),
        migrations.AddConstraint(
            model_name="synonym",
            constraint=models.CheckConstraint(condition=models.Q(("term", ""), _negated=True), name="synonym_has_term"),
        ),
        migrations.AddConstraint(
            model_name="synonym",
            constraint=models.CheckConstraint(
                condition=models.Q(("words", ""), _negated=True), name="synonym_has_words"
            ),
        ),
        migrations.AddConstraint(
            model_name="position",
            constraint=models.UniqueConstraint(fields=("version", "subfield", "start"), name="position_unique_start"),
        ),
        migrations.AddConstraint(
            model_name="position",
            constraint=models.CheckConstraint(
                condition=models.Q(("start__range", (1, models.F("end")))),
                name="position_start_before_end",
                violation_error_message="The first character lies behind the last.",
            ),
        ),
    ]
