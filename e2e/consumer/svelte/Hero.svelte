<script>
import 'orbfield/element';

let hue = $state(0);
</script>

<orb-field seed="acme" {hue} style="height: 400px">
  <button type="button" onclick={() => (hue = 200)}>Go blue</button>
</orb-field>
