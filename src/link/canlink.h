#pragma once

#include "link/link.h"
#include "link/serialadapter.h"

#include <QCanBusDevice>

/// Request and reply frames on a CAN bus that other traffic shares.
class CanLink : public Link
{
    Q_OBJECT

public:
    CanLink(const LinkSettings &settings, QObject *parent);
    ~CanLink() override { dropDevice(); }

    Millis estimate(const Request &) const override { return 10ms; }

private:
    void openDevice() override;
    void closeDevice() override;
    void transmit(const Request &request) override;
    Millis patience(const Request &request) const override
    {
        return request.allowance.value_or(settings().allowance());
    }
    void giveUp() override;

    QCanBusDevice *createDevice(QString *problem);
    void dropDevice();
    void onDeviceError(QCanBusDevice::CanBusError error);
    bool isBusOff() const;
    void conclude(Reply reply, Next next);
    QString problemText(const QString &detail) const;
    void readFrames();
    void monitor(const QCanBusFrame &frame, bool isSent);
    void failBusOff();

    SerialAdapter m_adapter;
    QCanBusDevice *m_device = nullptr;
    Millis m_sentAt{};
    /// When the device was opened, or the controller last answered.
    Millis m_heardAt{};
    /// The next reopening is of an SLCAN adapter's channel alone.
    bool m_keepsPort = false;
    /// Since the last reply.
    int m_warnings = 0;
    bool m_heardShortFrame = false;
};
