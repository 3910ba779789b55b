#pragma once

#include "history/eventwords.h"
#include "mqtt/mqttclient.h"
#include "mqtt/topics.h"
#include "outlets/mqtt/retainedtopics.h"
#include "station/station.h"

/// Publishes a station's own gensets. It subscribes to nothing, so nothing can reach the station
/// through it.
class Publisher : public QObject
{
    Q_OBJECT

public:
    Publisher(Station &station, const PublishSettings &settings);

    const PublishSettings &settings() const { return m_settings; }
    /// Empty while the broker takes everything, or while connecting for the first time.
    QString problem() const;

signals:
    /// Of something that does not stop the publishing.
    void warned(const QString &problem);

private:
    struct Member
    {
        const Genset *genset = nullptr;
        qint64 sequence = 0;
        Millis publishedAt{};
        qsizetype liveValues = 0;
        bool isUrgent = false;
        /// It has changed since then.
        bool isDue = false;
    };

    void follow();
    void announce();
    void onJudged(const QString &topic, const QString &refusal);
    void checkDelivery();
    void rememberRetained();
    void onChanged(Member &member);
    void publishDue();
    void publishSnapshot(Member &member);
    void publishHeartbeat();
    void publishEvent(const Event &event);
    void publish(const QString &topic, const QJsonObject &json, MqttMessage::Kind kind);
    void publishChecked(const QString &topic, const QByteArray &payload);
    QJsonObject stamped(QJsonObject json) const;

    Station &m_station;
    const PublishSettings m_settings;
    const Topics m_topics;
    const QString m_run;
    const Millis m_began;
    qint64 m_sequence = 0;
    EventWords m_words;
    std::map<QString, Member> m_members;
    std::unique_ptr<QObject> m_connections;
    RetainedTopics m_retained;
    /// The next message on each of these asks whether the broker takes it.
    QSet<QString> m_unchecked;
    /// The genset whose snapshot was last picked for a check.
    QString m_lastChecked;
    /// The broker's reasons, by topic.
    QMap<QString, QString> m_refusals;
    bool m_isConnected = false;
    QString m_connectionProblem;
    QTimer m_dueTimer;
    QTimer m_heartbeatTimer;
    QTimer m_checkTimer;
    QTimer m_saveTimer;
    MqttClient m_client;
};
