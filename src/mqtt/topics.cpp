#include "mqtt/topics.h"

#include <QUrl>

namespace {

// What a topic cannot hold is written as in a URL. Everything else, Chinese too, stays.
QString levelOf(const QString &gensetId)
{
    QString level;
    for (const QChar character : gensetId) {
        const bool isSpecial = QStringView(u"/+#%").contains(character)
                               || character.category() == QChar::Other_Control;
        level += isSpecial ? QString(QUrl::toPercentEncoding(character)) : character;
    }
    return level;
}

} // namespace

QString Topics::snapshot(const QString &gensetId) const
{
    return prefix + '/' + levelOf(gensetId) + "/snapshot";
}

QString Topics::event(const QString &gensetId) const
{
    return prefix + '/' + levelOf(gensetId) + "/event";
}
