#include "outlets/mqtt/retainedtopics.h"

#include "support/inputerror.h"
#include "support/jsonfile.h"

#include <QJsonArray>
#include <QVariant>

#include <utility>

RetainedTopics::RetainedTopics(QString path, QString prefix)
    : m_path(std::move(path))
    , m_prefix(std::move(prefix))
{
    // A file that is missing or damaged is written anew, and stops nothing from being published.
    QJsonObject json;
    if (m_path.isEmpty() || !problemOf([&] { json = readJsonFile(m_path); }).isEmpty()
        || json["prefix"] != m_prefix)
        return;
    const QStringList topics = json["topics"].toVariant().toStringList();
    m_known = m_saved = {topics.begin(), topics.end()};
}

void RetainedTopics::moveTo(const QString &path)
{
    if (std::exchange(m_path, path) != path)
        m_saved.clear();
}

void RetainedTopics::setInUse(const QSet<QString> &topics)
{
    m_inUse = topics;
    m_known += topics;
}

void RetainedTopics::save()
{
    if (m_path.isEmpty() || m_known == m_saved)
        return;
    QStringList topics = m_known.values();
    topics.sort();
    writeJsonFile(m_path, {{"prefix", m_prefix}, {"topics", QJsonArray::fromStringList(topics)}});
    m_saved = m_known;
}
