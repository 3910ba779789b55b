#include "profile/pointloader.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace {

constexpr int mostPoints = 4000;

// Where the next point of a numbered run lives.
Source sourceAfter(const Point &point, int stride)
{
    Source next = point.source;
    if (next.area != Area::CanFrame)
        next.address += stride;
    else
        next.frameBit += next.isFrameBit ? 1 : 16 * stride;
    return next;
}

} // namespace

PointLoader::PointLoader(Profile &profile, JsonReader vocabulary, JsonReader ownTables)
    : m_profile(profile)
    , m_vocabulary(std::move(vocabulary))
    , m_ownTables(std::move(ownTables))
{
}

JsonReader PointLoader::withOptions(const JsonReader &row) const
{
    QJsonObject resolved = row.json();
    for (const QString &key : row.keys()) {
        const QString text = resolved.value(key).toString();
        if (!text.startsWith('$'))
            continue;
        const auto &options = std::as_const(m_profile.options);
        const auto option = std::ranges::find(options, text.mid(1), &ProfileOption::key);
        if (option == options.cend())
            row.fail(key, Tr::tr("\"%1\" is not an option of this profile.").arg(text));
        resolved[key] = option->value;
    }
    return row.withContents(resolved);
}

// "when": {"revision": ["1.7"]} makes a row depend on an option.
bool PointLoader::applies(const JsonReader &row) const
{
    const JsonReader when = row.object("when");
    return std::ranges::all_of(when.keys(), [&](const QString &key) {
        const auto &options = std::as_const(m_profile.options);
        const auto option = std::ranges::find(options, key, &ProfileOption::key);
        if (option == options.cend())
            when.fail(key, Tr::tr("\"%1\" is not an option of this profile.").arg(key));
        for (const QString &value : when.texts(key)) {
            if (!option->values.contains(value, Qt::CaseInsensitive))
                when.fail(key, notAllowedText(value, option->values));
        }
        return when.texts(key).contains(option->value, Qt::CaseInsensitive);
    });
}

void PointLoader::addRow(const JsonReader &rawRow)
{
    const JsonReader row = withOptions(rawRow);
    row.allowOnly({"id",     "source",  "numbers",  "type",      "ratio",    "word_order",
                   "base",   "no_data", "table",    "poll",      "label",    "unit",
                   "group",  "summary", "class",    "advice",    "inferred", "when",
                   "stride", "byte",    "label_zh", "advice_zh", "or_binary"});
    if (!applies(row))
        return;

    Point point;
    readEncoding(point, row);
    // A site that has set the base has settled the doubt.
    const auto setsTheBase = [&](const ProfileOption &option) {
        return option.isSet && rawRow.json().value("base").toString() == '$' + option.key;
    };
    point.mayBeBinary =
        row.flag("or_binary") && std::ranges::none_of(m_profile.options, setsTheBase);

    // "numbers": "1-4" declares a run of adjacent points; the number replaces # in the id.
    static const QRegularExpression run("^([0-9]{1,3})-([0-9]{1,3})$");
    const auto numbers = run.match(row.text("numbers", "0-0"));
    const int first = numbers.captured(1).toInt();
    const int last = numbers.captured(2).toInt();
    if (!numbers.hasMatch() || first > last)
        row.fail("numbers", Tr::tr("must be a range such as \"1-4\"."));
    for (int number = first; number <= last; ++number) {
        point.id = row.text("id").toLower().replace('#', QString::number(number));
        readMeaning(point, row);
        add(point, row);
        point.source = sourceAfter(point, row.integer("stride", 1, 1000, point.words()));
    }
}

void PointLoader::readEncoding(Point &point, const JsonReader &row) const
{
    const auto source = Source::parse(row.text("source"));
    if (!source || (source->area == Area::CanFrame) != m_profile.can.has_value()) {
        row.fail("source",
                 notAllowedText(row.text("source"),
                                m_profile.can ? QStringList{"can:CODE:BYTE", "can:CODE:bBIT"}
                                              : QStringList{"coil:N", "hr:N"}));
    }
    point.source = *source;

    const PointType wordType = row.has("table") ? PointType::Status : PointType::Unsigned16;
    point.type = row.choice("type", source->isBit() ? PointType::Bit : wordType);
    if ((point.type == PointType::Bit) != source->isBit())
        row.fail("type", Tr::tr("does not fit the source."));
    if (point.type == PointType::Status)
        readStatuses(point, row);
    else if (row.has("ratio"))
        point.ratio = row.number("ratio", 0.000001, 1000000);

    if (row.has("byte")
        && (point.type == PointType::Bit || point.type == PointType::Signed16 || point.words() > 1))
        row.fail("byte", Tr::tr("does not fit the source."));
    if (row.has("byte"))
        point.byteShift = row.oneOf("byte", {"low", "high"}) == "high" ? 8 : 0;
    point.highWordFirst = row.has("word_order")
                              ? row.oneOf("word_order", {"low_first", "high_first"}) == "high_first"
                              : point.type == PointType::Counter;
    point.counterBase = row.integer("base", 10, 65536, point.counterBase);
    point.hasNoDataCodes = row.flag("no_data", true);
    point.pollClass = row.choice("poll", source->isBit() ? PollClass::Alarm : PollClass::Main);
    point.inferred = row.flag("inferred");
}

void PointLoader::readStatuses(Point &point, const JsonReader &row) const
{
    const JsonReader tables = m_vocabulary.object("tables");
    const QString name = row.oneOf("table", m_ownTables.keys() + tables.keys());
    const auto put = [&](int code, const QString &words) {
        // What is none of our states is shown as it is written.
        const JsonReader known = m_vocabulary.object("statuses").object(words.toLower());
        point.statuses[code] = {
            words.toLower(), {known.text("label", words).toUtf8()}, known.flag("timed")};
    };
    if (!m_ownTables.has(name)) {
        for (const QString &key : tables.texts(name))
            put(int(point.statuses.size()), key);
        return;
    }
    const JsonReader table = m_ownTables.object(name);
    for (const QString &code : table.keys())
        put(table.withContents({{code, code}}).integer(code, 0, 0xFFFF), table.text(code));
}

void PointLoader::readMeaning(Point &point, const JsonReader &row) const
{
    static const QRegularExpression wellFormed("^[a-z][a-z0-9_]*(\\.[a-z0-9_]+)+\\z");
    if (!wellFormed.match(point.id).hasMatch())
        row.fail("id", Tr::tr("must be lower-case words joined by dots, such as battery.voltage."));

    // The vocabulary names a whole run at once, with # for its number.
    static const QRegularExpression digits("[0-9]{1,4}");
    const auto number = digits.match(point.id);
    const QString pattern = QString(point.id).replace(digits, "#");
    point.label.number = number.hasMatch() ? number.captured().toInt() : -1;

    point.alarmClass = row.has("class") ? row.choice<AlarmClass>("class")
                                        : enumFromKey<AlarmClass>(point.id.section('.', 0, 0));
    point.summary = row.choice("summary", Summary::None);
    if (point.alarmClass && point.type != PointType::Bit)
        row.fail("type", Tr::tr("an alarm must be a bit."));

    const JsonReader known = m_vocabulary.object("points").object(pattern);
    const QString cause = m_vocabulary.object("alarms").text(pattern.section('.', 1), {});
    point.label.english =
        row.text("label", known.text("label", point.alarmClass ? cause : "")).toUtf8();
    point.label.chinese = row.text("label_zh", {});
    if (point.label.english.isEmpty())
        row.fail("label", Tr::tr("is missing."));
    if (point.alarmClass)
        point.advice = {.english = row.text("advice", adviceFor(pattern.section('.', 1))).toUtf8(),
                        .chinese = row.text("advice_zh", {})};
    point.unit = row.text("unit", known.text("unit", {}));
    point.group = point.alarmClass ? Group::Alarms
                                   : row.choice("group", known.choice("group", Group::Status));
}

QString PointLoader::adviceFor(const QString &cause) const
{
    const QList<JsonReader> entries = m_vocabulary.objects("advice");
    const auto found = std::ranges::find_if(
        entries, [&](const JsonReader &entry) { return entry.texts("causes").contains(cause); });
    // The last entry is for alarms that say nothing more than that something is wrong.
    return (found == entries.cend() ? entries.last() : *found).text("text");
}

void PointLoader::addReservedBits(const JsonReader &frames)
{
    QSet<QString> named;
    for (const Point &point : std::as_const(m_profile.points))
        named << point.source.toString();

    const Label advice{adviceFor("reserved_bit_#").toUtf8()};
    for (const QString &code : frames.keys()) {
        const auto alarmClass = frames.choice<AlarmClass>(code);
        for (int bit = 0; bit < 16 * Block::canFrameWords; ++bit) {
            const auto source = Source::parse("can:" + code + ":b" + QString::number(bit));
            if (!source)
                frames.fail(code, Tr::tr("must be a hexadecimal number."));
            if (named.contains(source->toString()))
                continue;
            add({.id = keyOf(alarmClass) + ".reserved_bit_" + QString::number(bit),
                 .label = {m_vocabulary.object("alarms").text("reserved_bit_#").toUtf8(), bit},
                 .group = Group::Alarms,
                 .pollClass = PollClass::Alarm,
                 .source = *source,
                 .alarmClass = alarmClass,
                 .advice = advice,
                 .reserved = true},
                frames);
        }
    }
}

void PointLoader::add(const Point &point, const JsonReader &row)
{
    const Source &source = point.source;
    const bool fits = source.area == Area::CanFrame
                          ? source.frameBit / 16 + point.words() <= Block::canFrameWords
                          : point.block().end() <= 0x10000;
    if (!fits)
        row.fail("source", Tr::tr("runs past the end of the frame or address range."));
    if (m_profile.has(point.id))
        row.fail("id", Tr::tr("\"%1\" is used twice.").arg(point.id));
    if (m_profile.points.size() >= mostPoints)
        row.fail("id", Tr::tr("a profile holds at most %1 points.").arg(mostPoints));
    m_profile.pointIndex.insert(point.id, int(m_profile.points.size()));
    m_profile.points << point;
}
