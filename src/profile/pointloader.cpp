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
    if (next.isBitOfWord)
        return next.bitAfter(next.area == Area::CanFrame ? 1 : stride);
    if (next.area == Area::CanFrame)
        next.bit += 16 * stride;
    else
        next.address += stride;
    return next;
}

Label labelOf(const JsonReader &entry)
{
    return {.english = entry.text("label").toUtf8(), .chinese = entry.text("label_zh", {})};
}

void checkId(const QString &id, const JsonReader &row)
{
    static const QRegularExpression wellFormed("^[a-z][a-z0-9_]*(\\.[a-z0-9_]+)+\\z");
    if (!wellFormed.match(id).hasMatch())
        row.fail("id", Tr::tr("must be lower-case words joined by dots, such as battery.voltage."));
}

} // namespace

PointLoader::PointLoader(Profile &profile, JsonReader vocabulary, const QList<JsonReader> &parts)
    : m_profile(profile)
    , m_vocabulary(std::move(vocabulary))
    , m_vagueAdvice{adviceFor("reserved_bit_#").toUtf8()}
{
    for (const JsonReader &part : parts) {
        m_ownTables.prepend(part.object("tables"));
        m_isAllOnesNoData = part.flag("all_ones_is_no_data", m_isAllOnesNoData);
    }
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

void PointLoader::addRow(const JsonReader &row)
{
    for (const Point &point : pointsOf(row))
        add(point, row);
}

QList<Point> PointLoader::pointsOf(const JsonReader &rawRow) const
{
    const JsonReader row = withOptions(rawRow);
    row.allowOnly({"id",     "source",  "numbers",  "type",      "ratio",    "word_order",
                   "base",   "no_data", "table",    "poll",      "label",    "unit",
                   "group",  "summary", "class",    "advice",    "inferred", "when",
                   "stride", "byte",    "label_zh", "advice_zh", "or_binary"});
    if (!applies(row))
        return {};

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
    QList<Point> points;
    for (int number = first; number <= last; ++number) {
        point.id = row.text("id").toLower().replace('#', QString::number(number));
        readMeaning(point, row);
        points << point;
        point.source = sourceAfter(point, row.integer("stride", 1, 1000, point.words()));
    }
    return points;
}

// As if they were warnings from register 0 on.
QList<Point> PointLoader::entriesOf(const JsonReader &list, int registers) const
{
    QList<Point> entries;
    for (const JsonReader &entry : list.objects("alarms")) {
        entry.allowOnly({"id", "register", "bit", "numbers", "label", "label_zh", "advice",
                         "advice_zh", "inferred", "when"});
        QJsonObject row = entry.json();
        row.remove("register");
        row.remove("bit");
        row["id"] = "warning." + entry.text("id");
        row["source"] = Source{Area::Register, entry.integer("register", 0, registers - 1),
                               entry.integer("bit", 0, 15), true}
                            .toString();
        for (Point &point : pointsOf(entry.withContents(row))) {
            if (point.source.address >= registers)
                entry.fail("numbers", Tr::tr("runs past the end of the frame or address range."));
            point.listEntry = point.id.section('.', 1);
            for (const Point &other : std::as_const(entries)) {
                if (other.id == point.id)
                    entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(point.listEntry));
                if (other.source == point.source)
                    entry.fail("bit", Tr::tr("is that of \"%1\" too.").arg(other.listEntry));
            }
            entries << point;
        }
    }
    return entries;
}

void PointLoader::addAlarmList(const JsonReader &list)
{
    list.allowOnly({"registers", "areas", "alarms"});
    if (m_profile.can)
        list.fail({}, Tr::tr("is for Modbus."));
    const int registers = list.integer("registers", 1, m_profile.modbus.mostRegisters);
    const QList<Point> entries = entriesOf(list, registers);
    if (list.objects("areas").isEmpty())
        list.fail("areas", Tr::tr("must not be empty."));
    for (const JsonReader &area : list.objects("areas")) {
        area.allowOnly({"source", "class", "id", "label", "label_zh"});
        const std::optional<Source> first = Source::parse(area.text("source"));
        if (!first || first->isBit() || first->area == Area::CanFrame)
            area.fail("source", notAllowedText(area.text("source"), {"hr:N", "ir:N"}));
        for (const AlarmArea &other : std::as_const(m_alarmAreas)) {
            if (other.first.area == first->area
                && first->address < other.first.address + other.registers
                && other.first.address < first->address + registers)
                area.fail("source", Tr::tr("overlaps the area at %1.").arg(other.first.toString()));
        }
        const auto alarmClass = area.choice<AlarmClass>("class");
        const QString stem =
            keyOf(alarmClass) + (area.has("id") ? '.' + area.text("id").toLower() : QString());
        const auto remark = area.has("label") ? std::make_shared<Label>(labelOf(area)) : nullptr;
        checkId(stem + ".any", area);
        for (Point point : entries) {
            point.id = stem + '.' + point.listEntry;
            point.source.area = first->area;
            point.source.address += first->address;
            point.alarmClass = alarmClass;
            point.label.remark = remark;
            if (m_profile.has(point.id))
                area.fail("id", Tr::tr("\"%1\" is used twice.").arg(point.id));
            add(point, area);
        }
        m_alarmAreas << AlarmArea{*first, registers, alarmClass, area};
    }
}

void PointLoader::readEncoding(Point &point, const JsonReader &row) const
{
    const auto source = Source::parse(row.text("source"));
    if (!source || (source->area == Area::CanFrame) != m_profile.can.has_value()) {
        row.fail("source",
                 notAllowedText(row.text("source"),
                                m_profile.can ? QStringList{"can:CODE:BYTE", "can:CODE:bBIT"}
                                              : QStringList{"coil:N", "di:N", "hr:N", "hr:N:bBIT",
                                                            "ir:N", "ir:N:bBIT"}));
    }
    point.source = *source;

    const PointType wordType = row.has("table") ? PointType::Status : PointType::Unsigned16;
    point.type = row.choice("type", source->isBit() ? PointType::Bit : wordType);
    if ((point.type == PointType::Bit) != source->isBit())
        row.fail("type", Tr::tr("does not fit the source."));
    if (row.has("ratio") && source->isBit() && !m_profile.can && !holdsBits(source->area))
        row.fail("ratio", Tr::tr("does not fit the source."));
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
    point.isAllOnesNoData =
        m_isAllOnesNoData && point.type != PointType::Signed16 && point.type != PointType::Signed32;
    point.pollClass = row.choice("poll", source->isBit() ? PollClass::Alarm : PollClass::Main);
    point.inferred = row.flag("inferred");
}

void PointLoader::readStatuses(Point &point, const JsonReader &row) const
{
    const JsonReader tables = m_vocabulary.object("tables");
    QStringList names;
    for (const JsonReader &own : m_ownTables)
        names << own.keys();
    const QString name = row.oneOf("table", names + tables.keys());
    const auto put = [&](int code, const QString &words) {
        // What is none of our states is shown as it is written.
        const JsonReader known = m_vocabulary.object("statuses").object(words.toLower());
        point.statuses[code] = {
            words.toLower(), {known.text("label", words).toUtf8()}, known.flag("timed")};
    };
    const auto own = std::ranges::find_if(
        m_ownTables, [&](const JsonReader &ofPart) { return ofPart.has(name); });
    if (own == m_ownTables.cend()) {
        for (const QString &key : tables.texts(name))
            put(int(point.statuses.size()), key);
        return;
    }
    const JsonReader table = own->object(name);
    for (const QString &digits : table.keys()) {
        const int code = table.withContents({{digits, digits}}).integer(digits, 0, 0xFFFF);
        if (!table.json().value(digits).isObject()) {
            put(code, table.text(digits));
            continue;
        }
        const JsonReader entry = table.object(digits);
        entry.allowOnly({"key", "label", "label_zh"});
        point.statuses[code] = {entry.text("key", entry.text("label")).toLower(), labelOf(entry)};
        m_profile.isOfFirstFormat = false;
    }
}

void PointLoader::readMeaning(Point &point, const JsonReader &row) const
{
    checkId(point.id, row);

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

Point PointLoader::reservedBit(const Source &source, AlarmClass alarmClass, const QString &id) const
{
    return {.id = keyOf(alarmClass) + '.' + id,
            .label = {m_vocabulary.object("alarms").text("reserved_bit_#").toUtf8(), source.bit},
            .group = Group::Alarms,
            .pollClass = PollClass::Alarm,
            .source = source,
            .hasNoDataCodes = false,
            .isAllOnesNoData = m_isAllOnesNoData,
            .alarmClass = alarmClass,
            .advice = m_vagueAdvice,
            .reserved = true};
}

void PointLoader::addReservedBits(const JsonReader &frames)
{
    // Each source that is taken, and each register of which a bit is.
    QSet<QString> named;
    QSet<QString> begun;
    for (const Point &point : std::as_const(m_profile.points)) {
        named << point.source.toString();
        begun << Source{point.source.area, point.source.address}.toString();
        if (point.words() == 2)
            named << Source{point.source.area, point.source.address + 1}.toString();
    }

    for (const QString &code : frames.keys()) {
        const auto alarmClass = frames.choice<AlarmClass>(code);
        for (int bit = 0; bit < 16 * Block::canFrameWords; ++bit) {
            const auto source = Source::parse("can:" + code + ":b" + QString::number(bit));
            if (!source)
                frames.fail(code, Tr::tr("must be a hexadecimal number."));
            if (!named.contains(source->toString()))
                add(reservedBit(*source, alarmClass, "reserved_bit_" + QString::number(bit)),
                    frames);
        }
    }
    for (const AlarmArea &area : std::as_const(m_alarmAreas)) {
        for (int offset = 0; offset < area.registers; ++offset) {
            const Source word{area.first.area, area.first.address + offset};
            const QString place = word.toString();
            const auto remark = std::make_shared<Label>(Label{.own = place});
            for (int bit = 0; bit < 16 && !named.contains(place); ++bit) {
                Point point = reservedBit(word.bitAfter(bit), area.alarmClass,
                                          QString("reserved_%1_bit_%2").arg(word.address).arg(bit));
                point.label.remark = remark;
                point.hasNoDataCodes = !begun.contains(place);
                if (!named.contains(point.source.toString()))
                    add(point, area.place);
            }
        }
    }
}

void PointLoader::add(const Point &point, const JsonReader &row)
{
    const Source &source = point.source;
    const bool fits = source.area == Area::CanFrame
                          ? source.bit / 16 + point.words() <= Block::canFrameWords
                          : point.block().end() <= 0x10000;
    if (!fits)
        row.fail("source", Tr::tr("runs past the end of the frame or address range."));
    if (m_profile.has(point.id))
        row.fail("id", Tr::tr("\"%1\" is used twice.").arg(point.id));
    if (m_profile.points.size() >= mostPoints)
        row.fail("id", Tr::tr("a profile holds at most %1 points.").arg(mostPoints));
    if (source.area > Area::CanFrame || (source.isBitOfWord && !m_profile.can))
        m_profile.isOfFirstFormat = false;
    m_profile.pointIndex.insert(point.id, int(m_profile.points.size()));
    m_profile.points << point;
}
