import android.app.AlertDialog;
import android.app.NotificationChannel;
import android.util.Log;
import android.widget.TextView;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;
import com.acme.databinding.OrderBinding;

class Android extends AppCompatActivity {
  private OrderBinding binding;

  void open(TextView view) {
    setTitle("Orders"); // want: setTitle
    view.setText("No orders"); // want: TextView.setText
    view.setText(getString(R.string.no_orders));
    view.setTag("Order view");
    binding.header.total.setText("Total"); // want: TextView.setText
    binding.drawer.getMenu().add(0, 1, 0, "Returns"); // want: Menu.add
    Toast.makeText(this, "Saved", 0).show(); // want: Toast.makeText
    new AlertDialog.Builder(this).setCancelable(true).setPositiveButton("Retry", null); // want: setPositiveButton
    new NotificationChannel("Order channel", "New orders", 0); // want: "New orders"
    Log.d("Orders", "Opened the list");
  }
}
