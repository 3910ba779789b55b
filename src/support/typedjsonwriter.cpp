#include "support/typedjson.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace {

using TypedComments = QMap<QStringList, QStringList>;

QString positionKey(qsizetype position)
{
    return '[' + QString::number(position) + ']';
}

// What tells an entry of a list from the others when they are moved, or empty.
QString entryName(const QJsonValue &entry)
{
    for (const char *key : {"id", "point", "name"}) {
        if (const QJsonValue name = entry[key]; !name.isUndefined())
            return name.toVariant().toString().trimmed();
    }
    return {};
}

/// Where the entries of a list have gone, by their old positions.
QHash<QString, qsizetype> newPositions(const QJsonArray &before, const QJsonArray &after)
{
    QHash<QString, QList<qsizetype>> named;
    for (qsizetype i = 0; i < after.size(); ++i)
        named[entryName(after[i])] << i;
    QHash<QString, qsizetype> positions;
    for (qsizetype i = 0; i < before.size(); ++i) {
        if (QList<qsizetype> &free = named[entryName(before[i])]; !free.isEmpty())
            positions.insert(positionKey(i), free.takeFirst());
    }
    return positions;
}

TypedComments movedComments(const TypedJson &old, const QJsonObject &contents)
{
    TypedComments moved;
    QMap<QStringList, QHash<QString, qsizetype>> lists;
    for (auto comment = old.comments.begin(); comment != old.comments.end(); ++comment) {
        QJsonValue before = old.object;
        QJsonValue after = contents;
        QStringList place;
        for (const QString &step : comment.key()) {
            if (after.isObject() && !after[step].isUndefined()) {
                before = before[step];
                after = after[step];
                place << step;
                continue;
            }
            if (!lists.contains(place))
                lists.insert(place, newPositions(before.toArray(), after.toArray()));
            const qsizetype position = lists[place].value(step, -1);
            if (position < 0)
                break;
            before = before[step.sliced(1).chopped(1).toInt()];
            after = after[position];
            place << positionKey(position);
        }
        moved[place] << comment.value();
    }
    return moved;
}

QByteArray scalarText(const QJsonValue &value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

// In QJsonDocument's own layout.
void appendEntry(QByteArray &text, const TypedComments &comments, const QStringList &place,
                 const QByteArray &label, const QJsonValue &value)
{
    const QByteArray indent(4 * place.size(), ' ');
    for (const QString &comment : comments.value(place))
        text += indent + comment.toUtf8() + '\n';
    text += indent + label;
    if (!value.isObject() && !value.isArray()) {
        text += scalarText(value);
        return;
    }
    text += value.isObject() ? '{' : '[';
    const char *separator = "\n";
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        text += std::exchange(separator, ",\n");
        appendEntry(text, comments, place + QStringList{member.key()},
                    scalarText(member.key()) + ": ", member.value());
    }
    const QJsonArray list = value.toArray();
    for (qsizetype i = 0; i < list.size(); ++i) {
        text += std::exchange(separator, ",\n");
        appendEntry(text, comments, place + QStringList{positionKey(i)}, {}, list[i]);
    }
    text += '\n' + indent + (value.isObject() ? '}' : ']');
}

} // namespace

QByteArray TypedJson::textWith(const QJsonObject &contents) const
{
    if (comments.isEmpty())
        return QJsonDocument(contents).toJson();
    QByteArray text;
    appendEntry(text, movedComments(*this, contents), {}, {}, contents);
    return text + '\n';
}
