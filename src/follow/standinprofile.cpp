#include "follow/standinprofile.h"

#include "genset/state.h"
#include "support/enumkeys.h"
#include "support/language.h"

#include <QJsonArray>

namespace {

QString wordsIn(Language language, const Label &label)
{
    QString words = language == Language::Chinese && !label.chinese.isEmpty()
                        ? label.chinese
                        : QString::fromUtf8(label.english);
    if (label.number >= 0)
        words.replace("%1", QString::number(label.number));
    return label.remark ? words + " (" + wordsIn(language, *label.remark) + ')' : words;
}

QJsonObject rowOf(const Point &point, qsizetype number)
{
    QJsonObject row{
        {"id", point.id},
        {"source", (point.type == PointType::Bit ? "coil:" : "hr:") + QString::number(number)},
        {"label", wordsIn(Language::English, point.label)},
        {"poll", keyOf(point.pollClass)}};
    if (!point.label.chinese.isEmpty())
        row["label_zh"] = wordsIn(Language::Chinese, point.label);
    if (point.alarmClass) {
        row["class"] = keyOf(*point.alarmClass);
    } else {
        row["group"] = keyOf(point.group);
        row["unit"] = point.unit;
    }
    if (point.type == PointType::Status)
        row["table"] = point.id;
    else if (point.type != PointType::Bit)
        row["ratio"] = point.ratio;
    return row;
}

QJsonObject tableOf(const Point &point)
{
    QJsonObject table;
    for (const auto &[code, status] : point.statuses.asKeyValueRange())
        table[QString::number(code)] = enumFromKey<EngineState>(status.key)
                                           ? status.key
                                           : wordsIn(Language::English, status.label);
    return table;
}

} // namespace

QJsonObject standInFor(const Profile &profile)
{
    QJsonArray points;
    QJsonObject tables;
    for (const Point &point : profile.points) {
        if (!point.reserved)
            points << rowOf(point, points.size());
        if (point.type == PointType::Status)
            tables[point.id] = tableOf(point);
    }
    QJsonArray options;
    for (const ProfileOption &option : profile.options)
        options << QJsonObject{{"key", option.key},
                               {"label", wordsIn(Language::English, option.label)},
                               {"values", QJsonArray::fromStringList(option.values)},
                               {"default", option.value}};
    return {{"version", 1},
            {"id", profile.id},
            {"name", profile.title()},
            {"modbus", QJsonObject{{"highest_address", 255}}},
            {"options", options},
            {"tables", tables},
            {"modes", QJsonArray::fromStringList(profile.modes.keys())},
            {"points", points}};
}
