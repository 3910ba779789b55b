#pragma once

#include "outlets/messages/courier.h"
#include "outlets/messages/outbox.h"
#include "outlets/messages/sendpace.h"
#include "station/station.h"

/// Tells a station's recipients of its alarms, and calls its heartbeat's URL. Until `configure` it
/// only sends tests.
class Messenger : public QObject
{
    Q_OBJECT

public:
    explicit Messenger(Station &station);
    /// What is still waiting is on disk when it returns.
    ~Messenger() override;

    /// Takes the station's present settings.
    void configure();
    /// Empty unless somebody is not being told.
    QString problem() const;
    /// At once, whatever is waiting. `done` is never called from inside this.
    void sendTest(const QString &recipientId, const Courier::Done &done);

signals:
    /// Of something that does not stop the sending.
    void warned(const QString &problem);

private:
    struct Line
    {
        Recipient recipient;
        Outbox outbox;
        SendPace pace;
        bool isSending = false;
        /// What is wrong with its address, and what the log was last told.
        QString addressProblem;
        QString loggedFailure;

        QString problem() const
        {
            return addressProblem.isEmpty() ? pace.problem() : addressProblem;
        }
    };

    void load();
    void review();
    void tick();
    void sendNext(const std::shared_ptr<Line> &line);
    void log(const QString &recipientId, const QString &gist, const Delivery &delivery);
    void beat();
    std::optional<bool> isOff(const AlarmKey &key) const;
    void save();

    Station &m_station;
    Millis m_began{};
    QString m_path;
    /// Each recipient's outbox as the last run left it, until it has been taken over.
    QJsonObject m_saved;
    QMap<QString, std::shared_ptr<Line>> m_lines;
    /// While the station takes its gensets apart.
    bool m_isPaused = false;
    /// The station's own alarms that have been in the list since the start.
    QSet<AlarmKey> m_seen;
    Millis m_checkedAt{};
    QSet<QString> m_testing;

    HeartbeatSettings m_heartbeat;
    std::optional<Millis> m_beatAt;
    bool m_isBeating = false;
    int m_missedBeats = 0;
    QString m_beatProblem;

    bool m_isUnsaved = false;
    /// One thread, so that the file is written in order and off the main one.
    QThreadPool m_writer;
    QString m_writeProblem;
    QTimer m_timer;
    Courier m_courier;
};
