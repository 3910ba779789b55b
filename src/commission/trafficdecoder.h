#pragma once

#include "genset/gensetsettings.h"
#include "link/frames/exchange.h"

#include <QJsonObject>

/// One frame, or the lack of a reply, with what it means.
struct TrafficRow
{
    /// With no bytes and no id where a request went unanswered.
    WireFrame frame;
    QString summary;
    bool isFault = false;
    std::optional<Millis> replyTime;
    /// Which of the link's gensets it is to or from, or -1.
    int genset = -1;
    bool isAnswer = false;
    /// What a read found.
    std::optional<Block> block;
    QList<quint16> words;

    bool isFrame() const { return frame.canId || !frame.bytes.isEmpty(); }
    QString direction() const;
    QString hex() const;
};

/// Pairs replies with requests, our own or another master's. It does no I/O.
class TrafficDecoder
{
public:
    TrafficDecoder(LinkType type, const QList<GensetSettings> &gensets);

    QList<TrafficRow> feed(const WireFrame &frame);

    /// The summary and the values, which take longer to work out.
    QString meaningOf(const TrafficRow &row) const;
    /// Time, direction, reply time, hex and meaning.
    static constexpr int columns = 5;
    QString cellOf(const TrafficRow &row, int column) const;
    QJsonObject jsonOf(const TrafficRow &row) const;

private:
    struct Pending
    {
        Request request;
        WireFrame frame;
        int genset = -1;
        bool isHeard = false;
    };

    void begin(const Pending &pending, const QString &what, QList<TrafficRow> &rows);
    void feedModbus(const WireFrame &frame, int address, const QByteArray &pdu,
                    QList<TrafficRow> &rows);
    void feedCan(const WireFrame &frame, QList<TrafficRow> &rows);
    QString describe(const Request &request, int genset) const;
    QString from(int address) const;

    LinkType m_type;
    QList<int> m_addresses;
    QList<ProfilePtr> m_profiles;
    std::optional<Pending> m_pending;
};
